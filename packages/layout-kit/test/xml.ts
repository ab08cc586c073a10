import { SaxesParser } from "saxes";

/** The text of each element whose path ends in `path`. It throws where the XML is not well-formed. */
export function textsOf(xml: string, path: string) {
  const parser = new SaxesParser({ xmlns: true });
  const open: string[] = [];
  const texts: string[] = [];
  const isWanted = () => `/${open.join("/")}`.endsWith(`/${path}`);
  const addText = (text: string) => {
    if (isWanted()) texts[texts.length - 1] += text;
  };
  parser.on("opentag", ({ name }) => {
    open.push(name);
    if (isWanted()) texts.push("");
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(xml).close();
  return texts;
}

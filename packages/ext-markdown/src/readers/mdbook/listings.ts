import { writeDirective } from "@kitchensink/commonmark";
import type { SetAside } from "../manuals/set-aside.ts";

const OPENING = /^([ \t>]*)<Listing((?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*)\s*>/gm;
const ATTRIBUTE = /([\w-]+)=(?:"([^"]*)"|'([^']*)')/g;

/**
 * Makes a figure of each `<Listing number file-name caption>`, as the preprocessor `trpl-listing` does for the Rust Book
 * and its translations. The code of `text` has been set aside.
 */
export function listingsAsFigures(text: string, aside: SetAside): string {
  const opened = text.replace(OPENING, (_, margin: string, written: string) => {
    const pairs = [...written.matchAll(ATTRIBUTE)].map(([, name, double, single]) => [name, double ?? single]);
    const { number, caption, "file-name": file }: Partial<Record<string, string>> = Object.fromEntries(pairs);
    const label = aside.restore([number && `Listing ${number}`, caption].filter(Boolean).join(": "));
    const attributes = { id: number && `listing-${number}` };
    const [opening] = writeDirective({ key: "figure", label, attributes, content: "" }).split("\n");
    return `${margin}${opening}${file ? `\n${margin}Filename: \`${file}\`` : ""}`;
  });
  return opened.replace(/^([ \t>]*)<\/Listing>/gm, "$1:::");
}

import { posix } from "node:path";
import type { LoadContext } from "@kitchensink/core";
import { type Data, listAt } from "../../metadata/read-data.ts";
import { readIncludedFile } from "../manuals/included-files.ts";
import type { WarnAt } from "../manuals/omissions.ts";

const SCISSORS = /^([ \t>]*)(;*)(-+8<-+)(?:[ \t]+(["'])(.+)\4)?[ \t]*$/;
const SECTION_MARK = /(?<![;-])-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([\w-]+)[ \t]*\]/;

/** `choice` is a section's name, or ranges such as `1:3,5:`. */
function chooseLines(lines: readonly string[], choice: string): string[] {
  if (!choice) return [...lines];
  if (/^[\d:,-]+$/.test(choice)) {
    return choice.split(",").flatMap((range) => {
      const [first = 0, last] = range.split(":").map(Number);
      return lines.slice(first > 0 ? first - 1 : first, last || undefined);
    });
  }
  const at = (kind: string): number =>
    lines.findIndex((line) => SECTION_MARK.exec(line)?.slice(1).join() === `${kind},${choice}`);
  return at("start") < 0 ? [] : lines.slice(at("start") + 1, at("end") < 0 ? undefined : at("end"));
}

/** Includes files as `pymdownx.snippets` does, in code too. `root` is the folder of the configuration. */
export function expandSnippets(body: string, options: Data, root: string, context: LoadContext, warn: WarnAt): string {
  const written = listAt(options, "base_path").filter((base): base is string => typeof base === "string");
  const bases = written.length > 0 ? written : ["."];

  function find(file: string): { source: string; text: string } | undefined {
    if (options.restrict_base_path !== false && /^(?:\.\.(?:\/|$)|\/)/.test(posix.normalize(file))) return undefined;
    for (const base of bases) {
      const source = posix.join(root, base.replace(/^\$config_dir/, "."), file);
      const text = readIncludedFile(source, context);
      if (text !== undefined) return { source, text };
    }
    return undefined;
  }

  function snippet(name: string, around: readonly string[]): string[] {
    if (!name || name.startsWith(";")) return name ? [] : [""];
    const [file = "", ...choice] = name.split(":");
    const isRemote = /^https?:\/\//.test(name);
    const found = isRemote ? undefined : find(file);
    // A file that includes itself does so once.
    if (found && around.includes(name)) return [];
    const lines = found ? chooseLines(found.text.split("\n"), choice.join(":")) : [];
    if (isRemote) warn(name, { message: "a snippet is not fetched from a URL", hint: "save it in the site" });
    else if (lines.length === 0)
      warn(name, { message: `there is no snippet "${name}"`, hint: 'name it from a "base_path" that holds it' });
    return expand(lines, [...around, name]);
  }

  function expand(lines: readonly string[], around: readonly string[]): string[] {
    let blockMargin: string | undefined;
    return lines.flatMap((line) => {
      const [, margin = "", escapes, scissors, , name] = SCISSORS.exec(line) ?? [];
      if (escapes) return line.replace(";", "");
      if (scissors && name === undefined) blockMargin = blockMargin === undefined ? margin : undefined;
      const wanted = scissors ? name : blockMargin === undefined ? undefined : line.slice(blockMargin.length);
      if (wanted !== undefined) return snippet(wanted.trim(), around).map((each) => (blockMargin ?? margin) + each);
      return scissors || SECTION_MARK.test(line) ? [] : line.replace(/;(?=-+8<-+[ \t]+\[)/, "");
    });
  }

  const appended = listAt(options, "auto_append").flatMap((name) => ["", ...snippet(String(name), [])]);
  return [...expand(body.split("\n"), []), ...appended].join("\n");
}

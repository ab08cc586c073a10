import { posix } from "node:path";
import type { LoadContext } from "@kitchensink/core";
import { readIncludedFile } from "../manuals/included-files.ts";
import type { WarnAt } from "../manuals/omissions.ts";

const LINK = /(\\)?\{\{\s*#(\w+)\s+([^{}\n]+)\}\}/g;
const ANCHOR_MARK = /ANCHOR(_END)?:\s*([\w-]+)/;
const RANGE = /^(\d*)(?:(:)(\d*))?$/;
/** As in mdBook. */
const MAX_DEPTH = 10;

interface Line {
  readonly text: string;
  readonly isChosen: boolean;
}

/** `choice` is empty, a range such as `2:10`, or the name of an anchor. */
function chooseLines(text: string, choice: string): Line[] {
  const lines = text.split("\n");
  const [range, first, colon, last] = RANGE.exec(choice) ?? [];
  if (range !== undefined) {
    const [from, to] = [Number(first || 1), Number((colon ? last : first) || Infinity)];
    return lines.map((line, index) => ({ text: line, isChosen: index + 1 >= from && index < to }));
  }
  let isChosen = false;
  return lines.flatMap((line) => {
    const [mark, end, name] = ANCHOR_MARK.exec(line) ?? [];
    if (name === choice) isChosen = !end;
    return mark ? [] : { text: line, isChosen };
  });
}

function writeLines(helper: string, lines: readonly Line[]): string {
  if (helper === "rustdoc_include")
    return lines.map(({ text, isChosen }) => (isChosen ? text : `# ${text}`)).join("\n");
  const text = lines.flatMap((line) => (line.isChosen ? line.text : [])).join("\n");
  return helper === "playground" ? `\`\`\`rust\n${text}\n\`\`\`` : text;
}

/** Replaces `{{#include}}`, `{{#rustdoc_include}}`, `{{#playground}}` and `{{#title}}`, in code too, as mdBook does. */
export function expandIncludes(text: string, from: string, context: LoadContext, warn: WarnAt, depth = 0): string {
  return text.replace(LINK, (whole, escaped: string | undefined, helper: string, given: string) => {
    const keep = (message: string, hint: string): string => {
      warn(whole, { message, hint });
      return whole;
    };
    if (escaped) return whole.slice(1);
    if (helper === "title") return "";
    if (!["include", "rustdoc_include", "playground"].includes(helper)) {
      return keep(
        `{{#${helper}}} is a preprocessor's, which is not run, so it shows as text`,
        "write it as a directive",
      );
    }
    if (depth === MAX_DEPTH)
      return keep(`includes nest at most ${MAX_DEPTH} deep`, "look for a file that includes itself");
    const [file = "", ...choice] = (given.trim().split(/\s/)[0] ?? "").split(":");
    const source = posix.join(posix.dirname(from), file);
    const included = readIncludedFile(source, context);
    if (included === undefined)
      return keep(`there is no file ${source} to include`, "name it from the including file's folder");
    const lines = chooseLines(included, choice.join(":"));
    if (!lines.some(({ isChosen }) => isChosen)) {
      warn(whole, { message: `${source} has no lines "${choice.join(":")}"`, hint: "correct the anchor or the range" });
    }
    return expandIncludes(writeLines(helper, lines), source, context, warn, depth + 1);
  });
}

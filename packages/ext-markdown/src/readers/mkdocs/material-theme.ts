import { writeDirective } from "@kitchensink/commonmark";
import type { Fence } from "../manuals/fences.ts";
import type { WarnAt } from "../manuals/omissions.ts";
import type { SetAside } from "../manuals/set-aside.ts";

const GRID_OF_CARDS = /^( *)<div class="grid cards"[^<>]*>\n+((?:\1(?:[-*] | {2}).*\n|[ \t]*\n)+)\1<\/div>/gm;
const BUTTON = /(?<!!)\[([^[\]\n]+)\]\(([^\s()]+)\)\{:? ?((?:\.md-button[\w-]* ?)+)\}/g;
const ANNOTATION_IN_CODE = /(\(\d+\))!(?=\s*(?:-->|\*\/|#\})?\s*$)/;
const ANNOTATIONS = { message: "annotations stay a number and a list", hint: "write them as footnotes or as comments" };
const LEFT_OUT = [
  [/\.annotate\b|class="[^"\n]*\bannotate\b/g, ANNOTATIONS.message, ANNOTATIONS.hint],
  [
    /#(?:only-(?:dark|light)|gh-(?:dark|light)-mode-only)/g,
    "an image for one colour scheme shows in both",
    "use <picture>",
  ],
] as const;

/** The items of a list, each without its marker and its indent. */
function itemsOf(list: string, margin: string): string[] {
  const items = list.split(new RegExp(`^${margin}(?=[-*] )`, "m")).filter((item) => item.trim());
  return items.map((item) => {
    const width = /^[-*] +/.exec(item)?.[0].length ?? 0;
    return item.slice(width).replace(new RegExp(`^${margin} {1,${Math.max(width, 1)}}`, "gm"), "");
  });
}

/** Turns the classes that Material's theme draws into our components. The code of `text` has been set aside. */
export function replaceThemeClasses(text: string, aside: SetAside, warn: WarnAt): string {
  for (const [pattern, message, hint] of LEFT_OUT)
    for (const found of text.match(pattern) ?? []) warn(found, { message, hint });
  return text
    .replace(GRID_OF_CARDS, (whole, margin: string, list: string) => {
      // A block of code keeps the indent that it was written with, so it cannot leave its list.
      if (aside.restore(list).split("\n").length !== list.split("\n").length) return whole;
      const cards = itemsOf(list, margin).map((item) => `:::card\n${item.trimEnd()}\n\n:::`);
      return ["::::card-grid", ...cards, "::::"].join("\n").replace(/^(?=.)/gm, margin);
    })
    .replace(BUTTON, (_, label: string, href: string, classes: string) => {
      const attributes = { href, variant: classes.includes("--primary") ? "primary" : "secondary" };
      return `:link-button[${label}]${aside.keep(writeDirective({ key: "link-button", attributes, inline: true }).replace(/^[^{]*/, ""))}`;
    });
}

/** Material opens a note from `# (1)!` in code. Here the number stays, and the notes are the list below. */
export function withPlainAnnotations(fence: Fence, warn: WarnAt): Fence {
  const plain = (written: string, number: string): string => {
    warn(written, ANNOTATIONS);
    return number;
  };
  return { ...fence, lines: fence.lines.map((line) => line.replace(ANNOTATION_IN_CODE, plain)) };
}

import { DIRECTIVES, FENCE_MARKS, fence } from "./directives.ts";
import { BODY_FORMATS } from "./formats.ts";
import { type Grammar, groups, type Rule } from "./rule.ts";

const ANY_HEADER = String.raw`=(?i:base|generator|ext):[\w-]+\.[\w-]+(?:[\s\[{]|$)`;
const OUTSIDE_FENCES = `^(?!${ANY_HEADER}| {0,3}${FENCE_MARKS})`;

/** A header with one of these formats. What follows its name on the line is the start of the body. */
function header(formats: string, key = String.raw`[\w-]+`): Rule {
  return {
    name: "meta.section.cmark",
    begin: String.raw`^(?i)(=(?:base|generator|ext):)(${key})\.(${formats})(?=[\s\[{]|$)(?:[ \t]+([\w.-]+)(?=\s*$|\s+[\[{]))?`,
    beginCaptures: groups(
      "keyword.control.namespace.cmark",
      "entity.name.section.cmark markup.heading.cmark",
      "storage.type.format.cmark",
      "variable.other.name.cmark",
    ),
  };
}

/** A header in a code fence is content, so fences stand apart from the Markdown between them, which a header ends. */
const PROSE: Rule[] = [
  { include: "text.html.markdown#fenced_code_block" },
  fence("[^`]*$", [], {}),
  { begin: OUTSIDE_FENCES, while: OUTSIDE_FENCES, patterns: [{ include: "text.html.markdown" }] },
];

const MUSTACHE_TAG: Rule = { name: "variable.other.mustache", match: String.raw`\{\{\{.*?\}\}\}|\{\{.*?\}\}` };

const SECTIONS: Rule[] = [
  { ...header(String.raw`[\w-]+`, "taken-off"), contentName: "comment.block.cmark", while: `^(?!${ANY_HEADER})` },
  { ...header("cmark"), contentName: "meta.prose.cmark", end: `^(?=${ANY_HEADER})`, patterns: PROSE },
  { ...header("mustache"), contentName: "meta.prose.mustache", end: `^(?=${ANY_HEADER})`, patterns: PROSE },
  ...BODY_FORMATS.map(({ names, ...body }) => ({ ...header(names), ...body, while: `^(?!${ANY_HEADER})` })),
];

export const ARTICLE: Grammar = { scopeName: "text.cmark", patterns: [...SECTIONS, ...PROSE] };

const NOT_CODE = "-meta.embedded -markup.fenced_code -markup.raw -comment -meta.directive";

/** What Markdown's own grammar would otherwise take first: directives anywhere, and sections in a `.md` file. */
export const INJECTIONS: readonly Grammar[] = [
  {
    scopeName: "text.cmark.directives",
    injectionSelector: `L:text.cmark ${NOT_CODE}, L:text.html.markdown ${NOT_CODE}`,
    patterns: DIRECTIVES,
  },
  {
    scopeName: "text.cmark.sections",
    injectionSelector: `L:text.html.markdown -meta.section ${NOT_CODE}`,
    patterns: SECTIONS,
  },
  { scopeName: "text.cmark.mustache", injectionSelector: "L:meta.prose.mustache", patterns: [MUSTACHE_TAG] },
];

import { BODY_FORMATS } from "./formats.ts";
import { groups, type Rule } from "./rule.ts";

const KEY = String.raw`[A-Za-z][\w-]*`;
const LABEL = String.raw`\[(?:[^\[\]\\]|\\.|\[[^\[\]]*\])*\]`;
const QUOTED = `"[^"]*"|'[^']*'`;
const ATTRIBUTES = String.raw`\{(?:[^{}"']|${QUOTED}|\{[^{}]*\})*\}`;
export const FENCE_MARKS = "(?:`{3,}|~{3,})";
const INSIDE_FENCE = String.raw`(?:^|\G)(?!\s*${FENCE_MARKS})`;
const PUNCTUATION = "punctuation.definition.directive.cmark";
const KEY_SCOPE = "entity.name.tag.directive.cmark";

const PARTS: Record<number, Rule> = {
  ...groups(PUNCTUATION, KEY_SCOPE, "string.other.label.cmark"),
  4: {
    patterns: [
      { name: "string.quoted.cmark", match: QUOTED },
      { name: "string.unquoted.cmark", match: String.raw`(?<==)[^\s"'\[{}]+` },
      { name: "entity.other.attribute-name.cmark", match: `[#.]?${KEY}` },
    ],
  },
};

/** A code fence whose first line has this pattern after its marks. Its groups are numbered from 2. */
export function fence(info: string, scopes: string[], body: Pick<Rule, "contentName" | "patterns">): Rule {
  return {
    name: "markup.fenced_code.block.cmark",
    begin: String.raw`(?:^|\G)\s*(${FENCE_MARKS})\s*${info}`,
    beginCaptures: groups("punctuation.definition.markdown", ...scopes),
    end: "(?:^|\\G)\\s*\\1[`~]*\\s*$",
    patterns: [
      {
        ...body,
        begin: INSIDE_FENCE,
        while: INSIDE_FENCE,
      },
    ],
  };
}

/** A grammar cannot know which keys a site has, so it colours all that has the shape of a directive. */
export const DIRECTIVES: readonly Rule[] = [
  ...BODY_FORMATS.map(({ names, ...body }) =>
    fence(
      String.raw`((?:ext|base):[\w-]+)\.(${names})(?:[ \t]+(\S+))?\s*$\n?`,
      [KEY_SCOPE, "storage.type.format.cmark", "variable.other.name.cmark"],
      body,
    ),
  ),
  {
    name: "meta.directive.cmark",
    match: String.raw`(?:^|\G)\s*(:{2,})(${KEY})(${LABEL})?(${ATTRIBUTES})?\s*$`,
    captures: PARTS,
  },
  {
    name: "meta.directive.cmark",
    match: String.raw`(?<![\w:\\])(:)(${KEY})(?=[\[{])(${LABEL})?(${ATTRIBUTES})?(?<=[\]}])`,
    captures: PARTS,
  },
  { name: "meta.directive.cmark", match: String.raw`(?:^|\G)\s*(:{3,})\s*$`, captures: groups(PUNCTUATION) },
];

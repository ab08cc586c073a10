import { referenceHref } from "@kitchensink/core";
import type { StateCore, Token } from "markdown-it";
import { mentions } from "../parse/mentions.ts";
import { splitText } from "../parse/split-text.ts";
import { defineCommonmarkRule } from "../rule.ts";

const HASHTAG = /(?<=^|[\s([{"'“‘«，。、（])#([\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:[-_][\p{L}\p{N}\p{M}]+)*)/gu;

const mayHaveHashtag = mentions("#", /#[^\s#]/y);

export const hashtags = defineCommonmarkRule({
  name: "hashtags",
  when: (source, { plain }) => !plain && mayHaveHashtag(source),
  setup(parser) {
    parser.core.ruler.before("smartquotes", "hashtags", findHashtags);
    parser.renderer.rules.hashtag = (tokens, index) => {
      const name = tokens[index]?.info ?? "";
      const href = referenceHref({ taxonomy: "hashtags", term: name });
      return `<a href="${href}"><span class="hashtag" data-hashtag="${name}">#${name}</span></a>`;
    };
  },
});

function findHashtags(state: StateCore): void {
  for (const block of state.tokens) {
    if (block.type !== "inline" || !block.content.includes("#")) continue;
    splitText(state, block, HASHTAG, ({ 0: content, 1: name = "", index }, { previous, isInLink }) => {
      if (isInLink || !/\p{L}/u.test(name) || (index === 0 && !startsWord(previous))) return undefined;
      return Object.assign(new state.Token("hashtag", "a", 0), { content, info: name.normalize("NFC") });
    });
  }
}

/** Whether what follows this token starts a word, unlike the `#method` of `` `Class`#method ``. */
function startsWord(previous: Token | undefined): boolean {
  if (!previous || previous.nesting > 0 || previous.tag === "br") return true;
  return previous.type === "html_inline"
    ? !previous.content.startsWith("</")
    : /^\s*$/.test(previous.content) && previous.nesting === 0;
}

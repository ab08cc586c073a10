import { mentions } from "../parse/mentions.ts";
import { splitText } from "../parse/split-text.ts";
import { defineCommonmarkRule } from "../rule.ts";

// Not inside a word or a number, as in `10:100:1` or `std::thread::spawn`.
const NAME = /(?<![\p{L}\p{N}]|[\p{L}\p{N}]:(?<!:[\w+-]{1,60}:)):([a-z\d_+-]{1,60}):(?!:[\w+-]*(?![\w+:-]))/gu;

export const emoji = defineCommonmarkRule({
  name: "emoji",
  when: mentions(":", /:[a-z\d_+-]+:/y),
  async setup(parser) {
    const { default: byName } = await import("markdown-it-emoji/lib/data/full.mjs");
    parser.core.ruler.before("smartquotes", "emoji", (state) => {
      for (const block of state.tokens) {
        if (block.type !== "inline" || !block.content.includes(":")) continue;
        splitText(state, block, NAME, ([, name = ""]) =>
          Object.hasOwn(byName, name)
            ? Object.assign(new state.Token("emoji", "span", 0), { info: name, content: byName[name] })
            : undefined,
        );
      }
    });
    parser.renderer.rules.emoji = (tokens, index) =>
      `<span class="emoji" data-emoji="${tokens[index]?.info}">${tokens[index]?.content}</span>`;
  },
});

import { defineCommonmarkRule, type StateInline } from "@kitchensink/commonmark";

const TAG = /\{\{(?:(?!\{\{).){0,2000}?\}\}|\{%(?:(?!\{%).){0,2000}?%\}/sy;

/** Keeps a template tag as it was written: `{{<gist a_b_c>}}` would otherwise vanish as HTML, or get curled quotes. */
export const unknownTags = defineCommonmarkRule({
  name: "template-tags",
  when: (source, { plain }) => plain === true && /\{[{%]/.test(source),
  setup: (parser) => parser.inline.ruler.before("escape", "template_tag", templateTag),
});

function templateTag(state: StateInline, isLookingAhead: boolean): boolean {
  if (state.src[state.pos] !== "{") return false;
  TAG.lastIndex = state.pos;
  const tag = TAG.exec(state.src)?.[0];
  if (!tag || TAG.lastIndex > state.posMax || tag.includes("`")) return false;
  if (!isLookingAhead) state.push("text_special", "", 0).content = tag;
  state.pos += tag.length;
  return true;
}

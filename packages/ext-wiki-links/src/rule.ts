import { type CommonmarkRule, defineCommonmarkRule, envOf, type StateInline } from "@kitchensink/commonmark";
import { referenceHref } from "@kitchensink/core";
import { embed } from "./embed.ts";

const STYLESHEET = new URL("../assets/wiki-links.css", import.meta.url);

/** A name starts and ends with no space, which leaves out a shell's `[[ -f a ]]`. In a table, the bar is escaped. */
const WIKI_LINK =
  /\[\[(?![\s|])([^[\]|#\n]{0,200}?)(?:#([^[\]|\n]{1,200}?))?(?:\s*\\?\|\s*([^[\]]{1,500}))?(?<!\s)\]\]/y;

/** `[[1]]` is a link in brackets where the page defines `[1]`. A heading is such a label too, but has no address yet. */
function isDefinedLabel({ env, md }: StateInline, label: string): boolean {
  const definitions = env.references as Readonly<Record<string, { readonly href: string } | undefined>> | undefined;
  return Boolean(definitions?.[md.utils.normalizeReference(label)]?.href);
}

function wikiLink(state: StateInline, isLookingAhead: boolean): boolean {
  const isEmbed = state.src[state.pos] === "!";
  const { posMax } = state;
  const pos = isEmbed ? state.pos + 1 : state.pos;
  if (!state.src.startsWith("[[", pos)) return false;
  // A link that looks for its own end would take this for a link inside it, and give up.
  if (isLookingAhead) return false;
  WIKI_LINK.lastIndex = pos;
  const [written, page = "", heading, label] = WIKI_LINK.exec(state.src) ?? [];
  if (!written || pos + written.length > posMax || !/\p{L}|\d{2}/u.test(page + (heading ?? ""))) return false;
  if (page.startsWith("^") || isDefinedLabel(state, written.slice(2, -2))) return false;

  const end = pos + written.length;
  if (isEmbed && embed(state, page, label)) {
    state.pos = end;
    return true;
  }
  if (state.linkLevel > 0) return false;

  envOf(state.env).page.useAssets([STYLESHEET]);
  const opener = state.push("link_open", "a", 1);
  opener.attrSet("class", "ks-wiki-link");
  opener.attrSet("href", referenceHref({ page, heading }));
  if (label) {
    Object.assign(state, { pos: end - 2 - label.length, posMax: end - 2, linkLevel: 1 });
    state.md.inline.tokenize(state);
  } else state.push("text", "", 0).content = [page, heading].filter(Boolean).join(" › ");
  state.push("link_close", "a", -1);
  Object.assign(state, { pos: end, posMax, linkLevel: 0 });
  return true;
}

/** `[[Page#Heading|label]]` and `![[file]]`. It follows the rules of links and images, since `[[1]](a.html)` is a link. */
export const wikiLinks: CommonmarkRule = defineCommonmarkRule({
  name: "wiki-links/links",
  when: (source) => source.includes("[["),
  setup: (parser) => parser.inline.ruler.after("image", "kitchensink_wiki_link", wikiLink),
});

import { type ArticleFields, rawHtml } from "@kitchensink/core";
import { isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { SetAside } from "../manuals/set-aside.ts";
import { markFormulas } from "../math.ts";
import type { ArticleToTranslate } from "../reader.ts";
import { linkButton } from "./components.ts";
import { basePathOf, type StarlightConfig } from "./config.ts";
import { translateMdx } from "./translate-mdx.ts";

const UNUSED_KEYS = ["head", "pagefind", "prev", "next", "hero.image", "sidebar.badge"];
/** The start of a link's URL: in Markdown, in a definition, in HTML or in a directive. */
const BEFORE_URL = String.raw`(?<=\]\(|\]: |(?:href|src)=["'])`;

/** A page's place in the navigation, in the keys of the docs layout. */
export function fieldsOf({ keys, name, folders }: Page): ArticleFields {
  const sidebar = keys.peek("sidebar");
  const order = valueAt(sidebar, "order");
  const isHidden = valueAt(sidebar, "hidden") === true || (name === "404" && folders.length === 0);
  const hasNoOutline = keys.peek("tableofcontents") === false || keys.peek("template") === "splash";
  const params = {
    ...(isHidden && { sidebar: false }),
    ...(hasNoOutline && { toc: false }),
    ...(textAt(sidebar, "label") && { sidebar_label: textAt(sidebar, "label") }),
  };
  return { params, bundle: false, ...(typeof order === "number" && { order }) };
}

/** The banner and the hero, which front matter holds, as prose. */
function openingOf({ keys }: Page): string {
  const hero = keys.peek("hero");
  const banner = textAt(keys.peek("banner"), "content")?.replace(/\s*\n\s*/g, " ");
  const buttons = listAt(hero, "actions").flatMap((action) => {
    const props = isData(action) ? { href: action.link, variant: action.variant, icon: textAt(action, "icon") } : {};
    return linkButton(props, textAt(action, "text") ?? "")?.inline ?? [];
  });
  const title = textAt(hero, "title");
  const headline = title && title !== keys.peek("title") && `<p><strong>${title}</strong></p>`;
  const blocks = [
    banner && `:::aside[]{title=""}\n${banner}\n\n:::`,
    headline,
    textAt(hero, "tagline"),
    buttons.join(" "),
  ];
  return blocks.map((block) => (block ? `${block}\n\n` : "")).join("");
}

/** Links are written with the base path, which we add ourselves, and `~/` is the usual alias of `src/`. */
function withOurLinks(text: string, config: StarlightConfig): string {
  const base = basePathOf(config);
  if (!base && !/[~@]\//.test(text)) return text;
  const aside = new SetAside();
  const prose = aside.code(text).replace(new RegExp(`${BEFORE_URL}[~@]?/[^\\s"')]*`, "g"), (link) => {
    if (!link.startsWith("/")) return config.isProject ? `@/src${link.slice(1)}` : link;
    return `${link}/`.startsWith(`${base}/`) ? link.slice(base.length) || "/" : link;
  });
  return aside.restore(prose);
}

/** A page of Markdown or MDX in our syntax. */
export function translate(body: string, article: ArticleToTranslate, config: StarlightConfig): string {
  const { context, page } = article;
  markFormulas(article);
  const unused = UNUSED_KEYS.filter((key) => valueAt(page.keys.all, key) !== undefined);
  if (unused.length > 0) {
    const message = `these keys of Starlight's front matter are not used: ${UNUSED_KEYS.join(", ")}`;
    context.warn(message, { hint: 'use "slots" for the head, and put an image in the page', grouped: true, offset: 0 });
  }
  // Starlight's table of contents names the title so.
  context.addToSlot("article-header", rawHtml(`<span id="${context.uniqueId("_top")}"></span>`));
  const prose = /\.mdx$/i.test(context.source) ? translateMdx(body, article, config.hasMath) : body;
  return withOurLinks(openingOf(page) + prose, config);
}

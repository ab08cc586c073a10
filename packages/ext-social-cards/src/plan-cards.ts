import type { Article, Site, Target } from "@kitchensink/core";
import { isNotFoundPage, isTemplate, textDirection } from "@kitchensink/layout-kit";
import { SocialCard } from "./card.ts";
import { cardText } from "./card-text.ts";
import { coverageOf, findFonts } from "./fonts.ts";
import { socialCardSettings } from "./settings.ts";

function needsCard(article: Article): boolean {
  return !article.imageLink && !article.untranslated && !isTemplate(article) && !isNotFoundPage(article);
}

function reportUndrawn({ source }: Article, site: Site): void {
  site.report({
    severity: "notice",
    message: "no social card was drawn, since its fonts lack a character of the page's title or the site's",
    hint: 'put a font that has the script in the site, and name it: "socialCards": { "fonts": ["card.ttf"] }',
    location: { file: source },
    grouped: true,
  });
}

/** The card of each article of a mount that gets one, by the article's source. */
export async function planCards(site: Site): Promise<Map<string, Target>> {
  const look = socialCardSettings.read(site.settings).socialCards;
  if (!look) return new Map();
  const { fonts: paths, ...colours } = look;
  const { title: name = "", publishURL = "" } = site.settings;
  const host = publishURL.replace(/^\w+:\/\/(?:www\.)?|\/+$/g, "");
  const articles = site.articles.filter(needsCard);
  const files = findFonts(paths, site);
  const fonts = files.map(({ contents }) => contents);
  const has = await coverageOf(files, [name, host, ...articles.map(({ title }) => title)]);
  const siteName = cardText(name, has);
  const address = cardText(host, has) ?? "";

  const cards = new Map<string, Target>();
  for (const article of articles) {
    const title = cardText(article.title, has);
    if (!title || siteName === undefined) {
      reportUndrawn(article, site);
      continue;
    }
    const lang = article.lang ?? site.settings.lang;
    const texts = { title, siteName: siteName === title ? "" : siteName, address };
    cards.set(article.source, {
      destination: `${site.prefix}social-cards/${article.slug}.png`,
      productionRule: SocialCard({ ...texts, lang, dir: textDirection(lang), colours, fonts }),
      summary: { kind: "asset" },
      source: article.source,
      fallback: true,
    });
  }
  return cards;
}

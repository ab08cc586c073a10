import { defineExtension, type Extension, pure, type Site } from "@kitchensink/core";
import { CARD_SIZE, SocialCard } from "./card.ts";
import { planCards } from "./plan-cards.ts";
import { socialCardSettings } from "./settings.ts";

export { socialCardSettings } from "./settings.ts";

const cardsOf = (site: Site) => site.derive(planCards, () => planCards(site));

/** Gives each article that has no picture an `og:image`, drawn from its title. */
const socialCards: Extension = pure(
  defineExtension({
    name: "social-cards",
    apiVersion: 1,
    settings: socialCardSettings,
    renderers: [SocialCard],
    async amendArticles(site) {
      const cards = await cardsOf(site);
      return ({ source }) => {
        const card = cards.get(source);
        return card && { previewImage: { url: card.destination, ...CARD_SIZE } };
      };
    },
    siteTargets: async (_prefix, site) => [...(await cardsOf(site)).values()],
  }),
);

export default socialCards;

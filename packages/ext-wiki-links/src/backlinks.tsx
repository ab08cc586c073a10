import { defineExtension, defineRenderer, type Extension, pure, url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";

interface Backlink {
  readonly title: string;
  readonly destination: string;
}

const Backlinks = defineRenderer("backlinks", ({ heading, links }: { heading: string; links: readonly Backlink[] }) => {
  return (
    <nav class="ks-backlinks" aria-label={heading} data-pagefind-ignore>
      <p>
        <strong>{heading}</strong>
      </p>
      <ul>
        {links.map(({ title, destination }) => (
          <li>
            <a href={url(destination)}>{title}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
});

/** Lists under each article the others that link to it, by name or in any other way. */
const extension: Extension = defineExtension({
  name: "wiki-links/backlinks",
  apiVersion: 1,
  renderers: [Backlinks],
  articleSlots(article, site) {
    const links = site.linksTo(article).map((from) => ({ title: from.title, destination: from.url }));
    return links.length > 0
      ? {
          "article-footer": [
            Backlinks({ heading: word("backlinks", article.untranslated?.lang ?? article.lang), links }),
          ],
        }
      : undefined;
  },
});

export default pure(extension);

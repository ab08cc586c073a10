import {
  API_VERSION,
  type Article,
  decodePath,
  defineExtension,
  type Extension,
  encodePath,
  pure,
  type Site,
  type Target,
  type Taxonomy,
} from "@kitchensink/core";
import { Redirect } from "./page/redirect.tsx";

/** `undefined` for an alias that names no place inside the site. */
function destinationOf(alias: string): string | undefined {
  if (/^[a-z][a-z\d+.-]*:\/\/|[?#]/i.test(alias)) return undefined;
  const names = decodePath(alias.trim())
    .split(/[/\\]/)
    .filter((name) => name !== "" && name !== ".");
  if (names.includes("..")) return undefined;
  const path = encodePath(names.map((name) => `/${name}`).join(""));
  return /\.html?$/i.test(path) ? path : `${path}/`;
}

/** Equal for two URLs of one file. */
function fileOf(destination: string): string {
  return decodePath(destination).replace(/\/$/, "/index.html");
}

/** The article that answers at each file, by the file's exact name and by that in lower case. */
interface Owners {
  readonly exact: Map<string, Article>;
  readonly inAnyCase: Map<string, Article>;
}

/** An article's own URL comes before any alias, and the root's aliases before a mount's. */
function findOwners({ all, mounts }: Site): Owners {
  const owners: Owners = { exact: new Map(), inAnyCase: new Map() };
  function claim(destination: string, article: Article): void {
    const file = fileOf(destination);
    if (!owners.exact.has(file)) owners.exact.set(file, article);
    if (!owners.inAnyCase.has(file.toLowerCase())) owners.inAnyCase.set(file.toLowerCase(), article);
  }
  const isMounted = ({ url }: Article): number => Number(mounts.slice(1).some(({ prefix }) => url.startsWith(prefix)));
  for (const article of all) claim(article.url, article);
  for (const article of all.filter(({ aliases }) => aliases.length > 0).sort((a, b) => isMounted(a) - isMounted(b))) {
    for (const alias of article.aliases) claim(destinationOf(alias) ?? article.url, article);
  }
  return owners;
}

function redirectsTo({ aliases, url: to, title, source, translations }: Article, site: Site): Target[] {
  const { exact, inAnyCase } = site.derive(findOwners, () => findOwners(site));
  const location = { file: source };
  const taken = new Set([fileOf(to).toLowerCase()]);
  return aliases.flatMap((alias) => {
    const destination = destinationOf(alias);
    if (!destination) {
      const hint = 'write a path from the root of the site, with no "..", "?" or "#", such as "/old/name.html"';
      site.report({ severity: "error", message: `the alias "${alias}" is not a path inside the site`, hint, location });
      return [];
    }
    const file = fileOf(destination);
    if (taken.has(file.toLowerCase())) return [];
    taken.add(file.toLowerCase());
    const owner = exact.get(file);
    if (owner?.url === to) {
      // Short links such as `/b/1a` and `/b/1A` are two, on a disk that tells them apart.
      const caseVariant = inAnyCase.get(file.toLowerCase()) !== owner;
      const summary = { title, kind: "redirect", unlisted: true };
      return [{ destination, productionRule: Redirect({ to, title }), summary, source, caseVariant }];
    }
    // A translation is often a copy of its original's front matter.
    if (!owner || translations.some(({ url }) => url === owner.url)) return [];
    const message = `the alias "${alias}" gets no redirect, since ${owner.source} has that URL`;
    site.report({ severity: "warning", message, hint: "remove it from one of them", location });
    return [];
  });
}

/** `Haskell` and `haskell` are one term with one page, and readers may hold a link to either. */
function otherSpellings(taxonomy: Taxonomy): Target[] {
  return taxonomy.terms.flatMap(({ name: title, spellings, url: to }) => {
    if (!to || spellings.length === 1) return [];
    const others = new Set(spellings.map((spelling) => taxonomy.urlOf(spelling) ?? to));
    others.delete(to);
    const summary = { title, kind: "redirect", unlisted: true };
    const productionRule = Redirect({ to, title });
    return [...others].map((destination) => ({ destination, productionRule, summary, caseVariant: true }));
  });
}

/** Makes a redirect page at each former URL of an article, and at each other spelling of a term. */
const aliases: Extension = defineExtension({
  name: "aliases",
  apiVersion: API_VERSION,
  renderers: [Redirect],
  siteTargets: (_prefix, site) => [
    ...site.articles.filter((article) => article.aliases.length > 0).flatMap((article) => redirectsTo(article, site)),
    ...Object.values(site.taxonomies).flatMap((taxonomy) => (taxonomy ? otherSpellings(taxonomy) : [])),
  ],
});

export default pure(aliases);

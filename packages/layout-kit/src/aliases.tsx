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

/** Equal for two URLs of one file, on a disk that ignores letter case too. */
function fileOf(destination: string): string {
  return decodePath(destination).toLowerCase().replace(/\/$/, "/index.html");
}

/** `owners` has the source that answers at each file so far. */
function redirectsTo({ aliases, url: to, title, source }: Article, site: Site, owners: Map<string, string>): Target[] {
  const location = { file: source };
  return aliases.flatMap((alias) => {
    const destination = destinationOf(alias);
    if (!destination) {
      const hint = 'write a path from the root of the site, with no "..", "?" or "#", such as "/old/name.html"';
      site.report({ severity: "error", message: `the alias "${alias}" is not a path inside the site`, hint, location });
      return [];
    }
    const owner = owners.get(fileOf(destination));
    if (owner === undefined) {
      owners.set(fileOf(destination), source);
      const summary = { title, kind: "redirect", unlisted: true };
      return [{ destination, productionRule: Redirect({ to, title }), summary, source }];
    }
    const message = `the alias "${alias}" gets no redirect, since ${owner} has that URL`;
    if (owner !== source) site.report({ severity: "warning", message, hint: "remove it from one of them", location });
    return [];
  });
}

function formerUrls(site: Site): Target[] {
  const moved = site.articles.filter((article) => article.aliases.length > 0);
  const owners = new Map(moved.length > 0 ? site.all.map((article) => [fileOf(article.url), article.source]) : []);
  return moved.flatMap((article) => redirectsTo(article, site, owners));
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
    ...formerUrls(site),
    ...Object.values(site.taxonomies).flatMap((taxonomy) => (taxonomy ? otherSpellings(taxonomy) : [])),
  ],
});

export default pure(aliases);

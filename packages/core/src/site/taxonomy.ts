import type { Article } from "./article.ts";

/** One value of a taxonomy, such as the topic `Rust`. Names that differ only by letter case are one term. */
export interface Term<Ext = unknown> {
  /** The name of the term's taxonomy, such as `topics`. */
  readonly taxonomy: string;
  /** The term as its oldest article spells it, so that a new article never moves its page. */
  readonly name: string;
  /** Every way that articles spell the term, `name` first. */
  readonly spellings: readonly string[];
  /** The destination of the term's page. It is `undefined` where the layout makes none. */
  readonly url: string | undefined;
  /** The articles that have the term, newest first. */
  readonly articles: readonly Article<Ext>[];
}

/** One way of grouping a mount's articles, such as by topic or by series. */
export interface Taxonomy<Ext = unknown> {
  readonly name: string;
  /** Every term that an article has, by name. */
  readonly terms: readonly Term<Ext>[];
  /** The term that has this spelling, in any letter case. */
  term(name: string): Term<Ext> | undefined;
  /** The terms of one article, each once, in the order that it names them. */
  termsOf(article: Article<Ext>): Term<Ext>[];
  /** The destination that the layout would give a term of exactly this spelling. */
  urlOf(spelling: string): string | undefined;
  /** The same taxonomy over other articles, such as `site.all`. They must be newest first. */
  among(articles: readonly Article<Ext>[]): Taxonomy<Ext>;
}

/** A mount's taxonomies, by name. The site's configuration and its extensions may add more than these two. */
export interface Taxonomies<Ext = unknown> {
  readonly topics: Taxonomy<Ext>;
  readonly hashtags: Taxonomy<Ext>;
  readonly [name: string]: Taxonomy<Ext> | undefined;
}

/**
 * Declares a taxonomy, in an extension's `taxonomies`.
 *
 * @example
 * taxonomies: [{ name: "cuisines", termsOf: (article) => article.ext.recipe.map(({ cuisine }) => cuisine) }]
 */
export interface TaxonomyType<Ext = unknown> {
  /** The key of the taxonomy in `site.taxonomies`. Layouts put it in URLs. */
  readonly name: string;
  /** The names of an article's terms, as it spells them. */
  termsOf(article: Article<Ext>): readonly string[];
}

/**
 * Says where a layout puts the pages of terms. Links to terms, such as hashtags in prose, follow it.
 *
 * @example
 * termPages: { url: ({ taxonomy, name }, prefix) => `${prefix}${taxonomy}/${nameToSegment(name)}.html` }
 */
export interface TermPages<Meta = unknown> {
  /** The destination of a term's page, or `undefined` for none. The layout's `siteTargets` makes that page. */
  url(term: Pick<Term, "taxonomy" | "name">, prefix: string, meta: Meta): string | undefined;
  /** Whether an article counts toward a taxonomy. By default every article does. */
  includes?(article: Article, taxonomy: string): boolean;
}

import {
  type Article,
  decodePath,
  nameToSegment,
  type Taxonomies,
  type Taxonomy,
  type TaxonomyType,
  type Term,
} from "@kitchensink/core";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { MountContents } from "./mount-contents.ts";

interface DraftTerm extends Term {
  readonly spellings: string[];
  readonly articles: Article[];
}

interface Grouping {
  readonly terms: readonly Term[];
  readonly byKey: ReadonlyMap<string, Term>;
}

/** Names whose pages would be one file, on a disk that ignores letter case too, are one term. */
const keyOf = (name: string): string => decodePath(nameToSegment(name)).toLowerCase();

function group(
  type: TaxonomyType,
  articles: readonly Article[],
  urlOf: (name: string) => string | undefined,
): Grouping {
  const byKey = new Map<string, DraftTerm>();
  const bySpelling = new Map<string, DraftTerm>();
  function addSpelling(name: string): DraftTerm {
    const key = keyOf(name);
    const term = byKey.get(key) ?? { taxonomy: type.name, name, spellings: [], url: urlOf(name), articles: [] };
    term.spellings.push(name);
    byKey.set(key, term);
    bySpelling.set(name, term);
    return term;
  }
  function add(article: Article): void {
    for (const name of type.termsOf(article)) {
      const term = bySpelling.get(name) ?? addSpelling(name);
      if (term.articles.at(-1) !== article) term.articles.push(article);
    }
  }
  articles.toReversed().forEach(add);
  const terms = [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, term]) => term);
  for (const term of terms) term.articles.reverse();
  // A known spelling is found as it is, which is far quicker than making its key.
  return { terms, byKey: new Map([...byKey, ...bySpelling]) };
}

function isSameList(a: readonly Article[], b: readonly Article[]): boolean {
  return a.length === b.length && a.every((article, index) => article === b[index]);
}

/** It groups its articles when it is first asked. */
function lazyTaxonomy(
  type: TaxonomyType,
  listArticles: () => readonly Article[],
  urlOf: (name: string) => string | undefined,
): Taxonomy {
  let listed: readonly Article[] | undefined;
  let grouping: Grouping | undefined;
  function articles(): readonly Article[] {
    listed ??= listArticles();
    return listed;
  }
  function grouped(): Grouping {
    grouping ??= group(type, articles(), urlOf);
    return grouping;
  }
  const term = (name: string): Term | undefined => grouped().byKey.get(name) ?? grouped().byKey.get(keyOf(name));
  const taxonomy: Taxonomy = {
    name: type.name,
    get terms() {
      return grouped().terms;
    },
    term,
    termsOf: (article) => [...new Set(type.termsOf(article).flatMap((name) => term(name) ?? []))],
    urlOf,
    among: (others) => (isSameList(others, articles()) ? taxonomy : lazyTaxonomy(type, () => others, urlOf)),
  };
  return taxonomy;
}

/** Whatever a plugin throws comes out as a `Failure` that names it, whoever asked for the terms. */
function blaming<Input, Result>(provider: string, work: (input: Input) => Result): (input: Input) => Result {
  return (input) => {
    try {
      return work(input);
    } catch (error) {
      throw new Failure(diagnose(error, provider));
    }
  };
}

/** The taxonomies that a mount's extensions declare, with the URLs that its layout gives. */
export function mountTaxonomies({ mount, articles }: MountContents): Taxonomies {
  const { layout, extensions } = mount.registry;
  const { termPages } = layout.definition;
  const taxonomies: Record<string, Taxonomy> = Object.create(null);
  for (const { definition, provider } of extensions) {
    const { taxonomies: types = [] } = definition;
    for (const declared of typeof types === "function" ? blaming(provider, types)(mount.settings) : types) {
      const taxonomy = declared.name;
      const type = { name: taxonomy, termsOf: blaming(provider, (article: Article) => declared.termsOf(article)) };
      const urlOf = blaming(layout.provider, (name: string) =>
        termPages?.url({ taxonomy, name }, mount.prefix, mount.meta),
      );
      const counts = blaming(layout.provider, (article: Article) => termPages?.includes?.(article, taxonomy) ?? true);
      taxonomies[taxonomy] = lazyTaxonomy(type, () => articles.map(({ article }) => article).filter(counts), urlOf);
    }
  }
  return taxonomies as Taxonomies;
}

import { type Taxonomies, type TermReference, url } from "@kitchensink/core";
import { hashtagUrlWithoutTermPages } from "../deprecated/hashtag-urls.ts";
import type { Mount } from "../setup/setup.ts";

interface TermLink {
  readonly destination: string | undefined;
  /** One object, in all the markup that links to the term. */
  readonly reference: { url: string };
}

/** The links from prose to the pages of terms. */
export class TermLinks {
  readonly #mounts: readonly Mount[];
  readonly #taxonomies: readonly Taxonomies[];
  readonly #links = new Map<string, TermLink>();

  /** `taxonomies` has those of each mount. */
  constructor(mounts: readonly Mount[], taxonomies: readonly Taxonomies[]) {
    this.#mounts = mounts;
    this.#taxonomies = taxonomies;
  }

  /** The destination that a mount's layout gives a term. */
  destinationOf({ taxonomy, term }: TermReference, mount: number): string | undefined {
    return this.#taxonomies[mount]?.[taxonomy]?.term(term)?.url;
  }

  /** What markup holds for a link to a term. */
  to(term: TermReference, mount: number): { readonly url: string } {
    const key = `${mount} ${term.taxonomy} ${term.term}`;
    let link = this.#links.get(key);
    if (!link) {
      const destination = this.destinationOf(term, mount) ?? hashtagUrlWithoutTermPages(term, this.#mounts[mount]);
      link = { destination, reference: { url: url(destination ?? "") } };
      this.#links.set(key, link);
    }
    return link.reference;
  }

  /** Call it once every target is known: a layout may name a page that it, or a site, then leaves out. */
  unlinkMissing(hasTarget: (destination: string) => boolean): void {
    for (const { destination, reference } of this.#links.values()) {
      if (destination && !hasTarget(destination)) reference.url = "";
    }
  }
}

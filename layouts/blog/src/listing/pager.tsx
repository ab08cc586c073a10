import { url } from "@kitchensink/core";
import { type PageHead, word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { Pager } from "../plan/paging.ts";

const place = ({ number, total }: Pager): string => word("pageOf", undefined, { n: number, total });

/** Gives each later page of a listing a title of its own. */
export function pagedHead(page: PageHead, pager: Pager): PageHead {
  return pager.number > 1 ? { ...page, title: `${page.title} (${place(pager)})` } : page;
}

export function PagerLinks({ pager }: { readonly pager: Pager }): VNode | null {
  if (pager.total === 1) return null;
  return (
    <nav class="pager" aria-label={word("pages")}>
      {pager.newer && (
        <a rel="prev" href={url(pager.newer)}>
          {word("newer")}
        </a>
      )}
      <span>{place(pager)}</span>
      {pager.older && (
        <a rel="next" href={url(pager.older)}>
          {word("older")}
        </a>
      )}
    </nav>
  );
}

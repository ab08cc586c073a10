/** Where one page stands among the pages of its listing. */
export interface Pager {
  readonly number: number;
  readonly total: number;
  readonly newer: string | undefined;
  readonly older: string | undefined;
}

export interface Page<Item> {
  readonly url: string;
  readonly items: readonly Item[];
  readonly pager: Pager;
}

/**
 * Splits a listing whose first page is at `first`. There is always one page. The second page of `/topics/a.html` is
 * `/page/2/topics/a.html`, where no topic's name can reach.
 */
export function paginate<Item>(
  items: readonly Item[],
  size: number | undefined,
  prefix: string,
  first: string,
): Page<Item>[] {
  const perPage = size ?? (items.length || 1);
  const total = Math.ceil(items.length / perPage) || 1;
  const rest = first.slice(prefix.length).replace(/(?<=^|\/)index\.html$/, "");
  const urlOf = (number: number): string => (number === 1 ? first : `${prefix}page/${number}/${rest}`);
  return Array.from({ length: total }, (_, index) => ({
    url: urlOf(index + 1),
    items: items.slice(index * perPage, (index + 1) * perPage),
    pager: {
      number: index + 1,
      total,
      newer: index > 0 ? urlOf(index) : undefined,
      older: index + 1 < total ? urlOf(index + 2) : undefined,
    },
  }));
}

/** A person or an organisation, as CSL-JSON has it. */
export interface Name {
  readonly family?: string;
  readonly given?: string;
  readonly suffix?: string;
  readonly "non-dropping-particle"?: string;
}

type Field = string | number | readonly string[];

/** The fields of a CSL-JSON item that a bibliography shows. Their text may hold tags such as `<i>`. */
export interface Work {
  readonly id: string;
  readonly type: string;
  readonly author?: readonly Name[];
  readonly editor?: readonly Name[];
  readonly issued?: { readonly "date-parts"?: readonly (readonly number[])[]; readonly literal?: string };
  readonly title?: Field;
  readonly "container-title"?: Field;
  readonly volume?: Field;
  readonly issue?: Field;
  readonly page?: Field;
  readonly publisher?: Field;
  readonly note?: Field;
  readonly DOI?: string;
  readonly URL?: string;
}

const MARKUP = /<(\/?)(i|b|sub|sup)>|<\/?span\b[^<>]*>/g;

export function fieldText(field: Field | undefined): string {
  return [field ?? []].flat().join(", ").trim();
}

export function withoutMarkup(text: string): string {
  return text.replace(MARKUP, "");
}

export function familyName(name: Name): string {
  return withoutMarkup([name["non-dropping-particle"], name.family].filter(Boolean).join(" "));
}

/** Its authors, or else its editors. `more` stands for BibTeX's `and others`. */
export function creatorsOf({ author, editor }: Work): { names: readonly Name[]; more: boolean } {
  const all = author ?? editor ?? [];
  const names = all.filter(({ family, given }) => family !== "others" || given);
  return { names, more: names.length < all.length };
}

export function yearOf({ issued }: Work): string {
  return String(issued?.["date-parts"]?.[0]?.[0] ?? issued?.literal ?? "n.d.");
}

/** How running text names a work: `Knuth`, `Aho & Ullman`, `Gamma et al.`, or its title. */
export function shortName(work: Work): string {
  const { names, more } = creatorsOf(work);
  const families = names.map(familyName);
  if (families.length === 0) return withoutMarkup(fieldText(work.title)) || work.id;
  return more || families.length > 2 ? `${families[0]} et al.` : families.join(" & ");
}

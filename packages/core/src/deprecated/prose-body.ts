/** @deprecated The former name of a section type's `body: "prose"`. */
export type FormerProseBody = "cmark";

export function isFormerProseBody(body: string | undefined): boolean {
  return body === ("cmark" satisfies FormerProseBody);
}

import { resolve } from "node:path";
import type { Location } from "vscode-languageserver";
import { Article, type Project } from "../article/article.ts";
import { anchorsOf, placeOfAnchor } from "../links/anchors.ts";
import { type Reference, referencesIn } from "../links/find-references.ts";
import { possibleReferrers } from "../links/referrers.ts";
import { FileText, shifted, touches } from "../text/file-text.ts";

export function referenceAt(article: Article, offset: number): Reference | undefined {
  return referencesIn(article).find((reference) => touches(reference, offset));
}

function usesOfName(article: Article, name: string): Location[] {
  const uses = referencesIn(article).filter((reference) => reference.form === "name" && reference.name === name);
  return uses.map((use) => article.file.locationOf(use));
}

async function placeIn(project: Project, file: string, anchor: string | undefined): Promise<Location> {
  const article = anchor === undefined ? undefined : await Article.read(project, file);
  if (article && anchor) return article.file.locationOf(placeOfAnchor(article, anchor));
  return new FileText(resolve(project.site.srcDir, file), "").locationOf();
}

/** What a section's own language says is defined at an offset. */
async function definitionInBody(article: Article, offset: number): Promise<Location | undefined> {
  const [part] = article.partsAt(offset);
  const found = part && (await article.analyze(part, (analysis) => analysis.definition?.(offset - part.start)));
  if (!part || !found) return undefined;
  if (!found.file) return article.file.locationOf(shifted(found, part.start));
  return (
    found.text === undefined ? article.project.files.textOf(found.file) : new FileText(found.file, found.text)
  ).locationOf(found);
}

/** Where the link, the name or the include at an offset leads. */
export async function definitionAt(article: Article, offset: number): Promise<Location | undefined> {
  const reference = referenceAt(article, offset);
  if (!reference) return definitionInBody(article, offset);
  if (reference.form !== "name") return placeIn(article.project, reference.file, reference.anchor);
  return usesOfName(article, reference.name)[0];
}

/** Every place that leads to a file, or to one anchor in it. */
export async function referencesTo(project: Project, file: string, anchor?: string): Promise<Location[]> {
  const leadsThere = (one: Reference): boolean =>
    one.form !== "name" && one.file === file && (anchor === undefined || one.anchor === anchor);
  const articles = await possibleReferrers(project, [file]);
  return articles.flatMap((article) =>
    referencesIn(article)
      .filter(leadsThere)
      .map((one) => article.file.locationOf(one)),
  );
}

/** Every use of what is at an offset: a name, a link's target or a heading. Anywhere else, the article itself. */
export async function referencesAt(article: Article, offset: number, withDefinition: boolean): Promise<Location[]> {
  const { project, view, file } = article;
  const reference = referenceAt(article, offset);
  if (reference?.form === "name") return usesOfName(article, reference.name).slice(withDefinition ? 0 : 1);
  const heading = anchorsOf(article).find((one) => touches(file.lineAround(one.start), offset));
  const target = reference ?? { file: view.source, anchor: heading?.id };
  const definition = withDefinition ? [await placeIn(project, target.file, target.anchor)] : [];
  return [...definition, ...(await referencesTo(project, target.file, target.anchor))];
}

import { rawHtml, type SplitArticle } from "@kitchensink/core";
import { addFacts } from "@kitchensink/core/host";
import { readSection } from "./read-section.ts";
import type { ArticleRecord } from "./records.ts";
import { SectionPlace } from "./section-place.ts";
import type { Shown } from "./shown-markup.ts";
import type { SourceLoad } from "./source-load.ts";

/** Takes an article's sections through the pre-processors and their types, in file order. */
export async function readArticle({ sections, fields }: SplitArticle, load: SourceLoad): Promise<ArticleRecord> {
  const { article, file, runner } = load;
  const { holes, checkFindings } = article;
  load.sections = sections;
  article.setFields(fields);
  const beforeSections = load.diagnostics.splice(0);
  const shown: Shown[] = [];
  for (const [index, section] of sections.entries()) {
    const place = new SectionPlace(file.source, section);
    shown.push(...(await readSection(load, section, { place, owner: { section, index }, depth: 0 })));
  }
  if (beforeSections.length > 0) {
    // A summary that is cut from the first paragraph meets that paragraph's faults first, and cannot tell their lines.
    const messages = new Set(load.diagnostics.map(({ message }) => message));
    load.diagnostics.unshift(
      ...beforeSections.filter(({ message, location }) => location?.line || !messages.has(message)),
    );
  }
  return {
    fields: article.fields,
    facts: addFacts(shown.map(({ facts }) => facts)),
    flow: shown.filter(({ markup }) => markup).map(({ markup }) => rawHtml(markup)),
    text: runner.store.put(article.texts.join("\n")),
    ext: Object.fromEntries(article.ext),
    ...(holes.length > 0 && { holes }),
    ...(checkFindings.length > 0 && { checkFindings }),
  };
}

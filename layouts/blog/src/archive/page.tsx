import { defineRenderer, type Renderer, type Target, url } from "@kitchensink/core";
import { formatDate, type PageHead, word } from "@kitchensink/layout-kit";
import type { Frame } from "../frame/frame.ts";
import { Heading, Shell } from "../frame/shell.tsx";
import type { Blog } from "../plan/blog.ts";
import { PATHS } from "../plan/paths.ts";

interface Row {
  /** Such as `2026-03-01`. */
  readonly day: string;
  readonly url: string;
  readonly title: string;
}

interface ArchiveProps {
  readonly frame: Frame;
  readonly page: PageHead;
  /** The newest first. */
  readonly years: readonly (readonly [year: string, rows: readonly Row[]])[];
}

export const ArchivePage: Renderer<ArchiveProps> = defineRenderer("archive", ({ frame, page, years }: ArchiveProps) => (
  <Shell frame={frame} page={page} kind="archive">
    <article>
      <Heading title={page.title} />
      {years.length === 0 && <p>{word("noArticles")}</p>}
      {years.length > 1 && (
        <p class="topic-labels">
          {years.map(([year, rows]) => (
            <a class="topic-link" href={`#y${year}`}>
              {year} <span class="topic-count">{rows.length}</span>
            </a>
          ))}
        </p>
      )}
      {years.map(([year, rows]) => (
        <section class="archive-year">
          <h2 id={`y${year}`}>{year}</h2>
          <ul>
            {rows.map((row) => (
              <li>
                <time datetime={row.day}>{formatDate(row)}</time> <a href={url(row.url)}>{row.title}</a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </article>
  </Shell>
));

/** One page of every post that has a date, by year. */
export function archiveTargets({ frame, prefix, site, posts }: Blog): Target[] {
  if (!frame.has.archive) return [];
  const years = new Map<string, Row[]>();
  for (const { date, url, title } of posts) {
    if (!date) continue;
    const year = date.day.slice(0, 4);
    if (!years.has(year)) years.set(year, []);
    years.get(year)?.push({ day: date.day, url, title });
  }
  const title = word("archive");
  const page: PageHead = { title, url: prefix + PATHS.archive, slots: site.slots, type: "CollectionPage" };
  const productionRule = ArchivePage({ frame, page, years: [...years] });
  return [{ destination: page.url, productionRule, summary: { title, kind: "listing" }, fallback: true }];
}

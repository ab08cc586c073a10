import { buildWithDefaults } from "../support/default-site.ts";

export const yaml = (keys: string, body = "Text.") => `---\n${keys}\n---\n${body}\n`;
export const toml = (keys: string, body = "Text.") => `+++\n${keys}\n+++\n${body}\n`;

/** Builds another generator's site as the command does, with its own title. */
export async function move(files: Record<string, string>, config = {}) {
  const site = await buildWithDefaults(files, { title: undefined, ...config }, { jobs: 1 });
  const text = (url: string) => site.text(url.replace(/\/$/, "/index.html"));
  return {
    ...site,
    text,
    has: (url: string) => site.urls.includes(url.replace(/\/$/, "/index.html")),
    /** Where a reader who asks for a URL ends up. */
    leadsTo: (url: string) => /http-equiv="refresh" content="0; url=([^"]*)"/.exec(text(url))?.[1] ?? url,
    content: (url: string) => /<section class="main-section">(.*)<\/section>/s.exec(text(url))?.[1].trim() ?? "",
    entryIds: (url: string) =>
      [...text(url).matchAll(/<(?:entry|item)>.*?<(?:id|guid)[^>]*>([^<]*)/gs)].map(([, id]) => id),
    faults: site.diagnostics
      .filter(({ severity }) => severity !== "notice")
      .map(({ location, message }) =>
        `${[location?.file, location?.line].filter(Boolean).join(":")} ${message}`.trim(),
      ),
  };
}

export type MovedSite = Awaited<ReturnType<typeof move>>;

import { decodePath, escapeHtml } from "@kitchensink/core";

export interface Mention {
  readonly offset: number;
  readonly length: number;
}

/** The ways in which a writer may have typed a URL that a page holds, the likeliest first. */
function spellings(url: string, basePath: string): string[] {
  const written = url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url;
  const hash = written.indexOf("#");
  const name = written.slice(written.lastIndexOf("/", written.length - 2) + 1);
  const all = [written, name, hash < 0 ? "" : written.slice(hash)];
  return [...new Set(all.flatMap((text) => [text, decodePath(text), escapeHtml(text)]))].filter(Boolean);
}

function wholeMentions(text: string, spelling: string, mayFollowPath: boolean): Mention[] {
  const mentions: Mention[] = [];
  for (let offset = text.indexOf(spelling); offset >= 0; offset = text.indexOf(spelling, offset + spelling.length)) {
    const before = text.slice(Math.max(0, offset - 4), offset);
    const startsUrl =
      /(?:[("'<=,]|:)\s*$/.test(before) || (mayFollowPath && (before.endsWith("/") || spelling.startsWith("#")));
    const endsUrl = /^[\s)"'>,]?$/.test(text.charAt(offset + spelling.length));
    if (startsUrl && endsUrl) mentions.push({ offset, length: spelling.length });
  }
  return mentions;
}

/** Where a source gives a URL. Pages are checked as produced, so this is how a finding gets its line. */
export function findMentions(text: string, url: string, basePath: string): Mention[] {
  for (const mayFollowPath of [false, true]) {
    for (const spelling of spellings(url, basePath)) {
      const mentions = wholeMentions(text, spelling, mayFollowPath);
      if (mentions.length > 0) return mentions;
    }
  }
  return [];
}

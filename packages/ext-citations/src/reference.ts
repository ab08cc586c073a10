import { escapeHtml } from "@kitchensink/core";
import type { Listed } from "./library.ts";
import { creatorsOf, familyName, fieldText, type Name, type Work, withoutMarkup } from "./work.ts";

/** Keeps the emphasis and scripts that TeX commands became, where they pair up. All else is text. */
function richText(text: string): string {
  return escapeHtml(text.replace(/<\/?span\b[^<>]*>/g, "")).replace(
    /&lt;(i|b|sub|sup)&gt;(.*?)&lt;\/\1&gt;/g,
    "<$1>$2</$1>",
  );
}

function initials(given: string): string {
  return withoutMarkup(given)
    .replace(/(\p{L})[\p{L}\p{M}']*\.?/gu, "$1.")
    .replace(/\.(?=\p{L})/gu, ". ");
}

function fullName(name: Name): string {
  return [familyName(name), name.given && initials(name.given), name.suffix].filter(Boolean).join(", ");
}

function creators(work: Work): string {
  const { names, more } = creatorsOf(work);
  const written = names.map(fullName);
  if (more) written.push("et al.");
  else if (written.length > 1) written.push(`& ${written.pop()}`);
  const role = work.author || names.length === 0 ? "" : ` (${names.length > 1 ? "Eds." : "Ed."})`;
  return escapeHtml(written.join(", ") + role);
}

/** Such as `The Computer Journal, 27(2), 97–111`. */
function container(work: Work): string {
  const [title, volume, issue, pages] = [work["container-title"], work.volume, work.issue, work.page].map((field) =>
    richText(fieldText(field)),
  );
  const within = work.type === "chapter" || work.type === "paper-conference" ? "In " : "";
  const parts = [title && `${within}<i>${title}</i>`, volume + (issue ? `(${issue})` : ""), pages?.replace(/-+/g, "–")];
  return parts.filter(Boolean).join(", ");
}

function link({ DOI, URL }: Work): string {
  const doi = DOI?.replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:)/i, "").replaceAll("\\_", "_");
  const address = doi ? `https://doi.org/${doi.replace(/[#?<>" ]/g, encodeURIComponent)}` : (URL ?? "");
  const text = escapeHtml(address);
  return /^(?:https?|ftp):\/\//i.test(address) ? `<a href="${text}">${text}</a>` : text;
}

function sentence(html: string): string {
  return html === "" || /[.?!](?:<\/\w+>)*$/.test(html) ? html : `${html}.`;
}

/** One entry of a bibliography: who, when, what and where, in the manner of APA. */
export function referenceHtml({ work, year }: Listed): string {
  const written = richText(fieldText(work.title));
  const title = written && (work["container-title"] ? written : `<cite>${written}</cite>`);
  const who = creators(work);
  const opening = [`${who || title} (${escapeHtml(year)})`.trim(), who && title];
  const details = [container(work), richText(fieldText(work.publisher)), richText(fieldText(work.note))];
  return [...[...opening, ...details].map(sentence), link(work)].filter(Boolean).join(" ");
}

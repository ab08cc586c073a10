import { posix } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import type { FormerRedirect } from "../../former-urls/former-urls.ts";
import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { omittedEntries } from "../manuals/omissions.ts";
import { manualSettings, repositoryLink, socialSetting } from "../manuals/settings.ts";
import type { FoundConfig } from "../reader.ts";
import { type Summary, sidebarOf } from "./summary.ts";

/** The preprocessors whose work we do. */
const TRANSLATED = ["index", "links", "mermaid", "katex", "alerts", "trpl-listing"];

function entriesAt(config: unknown, path: string): [string, unknown][] {
  const table = valueAt(config, path);
  return isData(table) ? Object.entries(table) : [];
}

const namesAt = (config: unknown, path: string): string[] => entriesAt(config, path).map(([name]) => name);

/** `source` is the folder of the chapters, as a prefix. */
export function settingsOf(config: unknown, summary: Summary, source: string): Data {
  const preprocessors = namesAt(config, "preprocessor");
  const html = valueAt(config, "output.html");
  const domain = textAt(html, "cname");
  const siteUrl = textAt(html, "site-url") ?? "/";
  const own = {
    permalink: "mdbook",
    title: textAt(config, "book.title"),
    description: textAt(config, "book.description"),
    author: listAt(config, "book.authors").join(", "),
    lang: textAt(config, "book.language"),
    publishURL: domain ? URL.parse(siteUrl, `https://${domain}`)?.href : siteUrl,
    basePath: /^\/[\w/.~-]+$/.test(siteUrl) ? siteUrl : undefined,
    sidebar: sidebarOf(summary.outline),
    editUrl: textAt(html, "edit-url-template")?.replace("{path}", `${source}{path}`),
    social: socialSetting([repositoryLink(textAt(html, "git-repository-url"))]),
    search: valueAt(html, "search.enable") === false ? false : undefined,
  };
  const math = valueAt(html, "mathjax-support") === true || preprocessors.includes("katex");
  return manualSettings(own, { math, diagrams: preprocessors.includes("mermaid") });
}

/** A redirect's target is relative to the old page. One from a fragment is an omission. */
export function redirectsOf(config: unknown): FormerRedirect[] {
  return entriesAt(config, "output.html.redirect").flatMap(([from, to]) => {
    if (typeof to !== "string" || from.includes("#")) return [];
    const isWhole = /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(to);
    return { path: from, to: isWhole ? to : posix.join("/", from.replace(/[^/]*$/, ""), to) };
  });
}

export function omissionsOf(config: unknown, found: FoundConfig): Diagnostic[] {
  const html = valueAt(config, "output.html");
  const files = [...listAt(html, "additional-css"), ...listAt(html, "additional-js")].map(String);
  const preprocessors = namesAt(config, "preprocessor").filter((name) => !TRANSLATED.includes(name));
  const outputs = namesAt(config, "output").filter((name) => name !== "html");
  const fragments = namesAt(html, "redirect").filter((from) => from.includes("#"));
  return [
    ...omittedEntries(found, preprocessors, {
      message: "mdBook's preprocessors are not run",
      hint: "write what they add as directives, then remove them from this file",
    }),
    ...omittedEntries(found, files, {
      message: "the styles and scripts for mdBook's theme are not linked",
      hint: 'list those that you still want in "bundle", then remove them from this file',
    }),
    ...omittedEntries(found, fragments, {
      message: "mdBook's redirects from an anchor are not made",
      hint: 'put <a id="old-anchor"></a> where each should lead',
    }),
    ...omittedEntries(found, [...(valueAt(html, "print.enable") === false ? [] : ["print.html"]), ...outputs], {
      message: "mdBook's other outputs are not made",
      hint: 'each chapter prints by itself; "enable = false" under [output.html.print] ends the warning for print.html',
    }),
  ];
}

import type { Diagnostic } from "@kitchensink/core";
import { type Data, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { omittedEntries } from "../manuals/omissions.ts";
import { manualSettings, repositoryLink, socialSetting } from "../manuals/settings.ts";
import type { FoundConfig } from "../reader.ts";
import type { MkdocsConfig } from "./config.ts";
import { languagesOf } from "./languages.ts";
import { readNav } from "./nav.ts";

/** The plugins and extensions whose work we do, or that change nothing that a reader would miss. */
const PLUGINS = "search blog meta redirects rss section-index minify optimize info".split(" ");
const EXTENSIONS = `abbr admonition arithmatex attr_list betterem blocks.admonition blocks.caption blocks.details
  blocks.tab caret codehilite critic def_list details emoji extra fenced_code footnotes highlight inlinehilite keys
  magiclink mark md_in_html meta sane_lists smartsymbols smarty snippets superfences tabbed tables tasklist tilde toc`.split(
  /\s+/,
);

function editUrlOf({ data, docs }: MkdocsConfig): string | undefined {
  const repository = textAt(data, "repo_url")?.replace(/\/?$/, "/");
  const usual = /^https:\/\/git(?:hub|lab)\.com\//.test(repository ?? "") ? `edit/master/${docs}` : undefined;
  const written = data.edit_uri_template ?? data.edit_uri ?? usual;
  if (typeof written !== "string" || !written) return undefined;
  return URL.parse(written, repository)?.href.replace("%7Bpath%7D", "{path}");
}

export function settingsOf(config: MkdocsConfig): Data {
  const { data, docs, extensions } = config;
  const logo = textAt(data, "theme.logo");
  const links = listAt(data, "extra.social").map((link) => {
    const network = textAt(link, "icon")
      ?.split("/")
      .at(-1)
      ?.replace(/^(x)-twitter$/, "$1");
    return [network ?? textAt(link, "name"), textAt(link, "link")] as const;
  });
  const languages = languagesOf(config);
  const own = {
    permalink: "mkdocs",
    title: textAt(data, "site_name"),
    description: textAt(data, "site_description"),
    author: textAt(data, "site_author"),
    publishURL: textAt(data, "site_url"),
    lang: Object.keys(languages ?? {})[0] ?? textAt(data, "theme.language", "theme.locale"),
    languages,
    logo: logo && (URL.canParse(logo) ? logo : docs + logo),
    footer: textAt(data, "copyright"),
    social: socialSetting([...links, repositoryLink(textAt(data, "repo_url"))]),
    sidebar: readNav(config).sidebar,
    editUrl: editUrlOf(config),
  };
  const fences = listAt(extensions.get("superfences"), "custom_fences");
  const diagrams = fences.some((fence) => textAt(fence, "name") === "mermaid");
  return manualSettings(own, { math: extensions.has("arithmatex"), diagrams });
}

export function omissionsOf(config: MkdocsConfig, found: FoundConfig): Diagnostic[] {
  const { data, plugins, extensions } = config;
  const done = languagesOf(config) ? [...PLUGINS, "i18n"] : PLUGINS;
  const programs = [
    ...[...plugins.keys()].filter((name) => !done.includes(name)),
    ...listAt(data, "hooks").map(String),
  ];
  const syntax = [...extensions.keys()].filter((name) => !EXTENSIONS.includes(name));
  if (valueAt(extensions.get("magiclink"), "repo_url_shorthand") === true) syntax.push("repo_url_shorthand");
  const ofTheme = [
    "theme.custom_dir",
    "extra_css",
    "extra_javascript",
    "extra.analytics",
    "extra.alternate",
    "extra.version",
  ];
  const themeKeys = ofTheme.filter((key) => valueAt(data, key)).map((key) => key.replace(/^\w+\./, ""));
  const blog = plugins.get("blog") ?? {};
  const namesMonths = (key: string): boolean => key.endsWith("_url_date_format") && /MMM/.test(String(blog[key]));
  const blogKeys = [...(blog.authors_profiles ? ["authors_profiles"] : []), ...Object.keys(blog).filter(namesMonths)];
  return [
    ...omittedEntries(found, blogKeys, {
      message: "the blog has no pages for authors, and its URLs have months in digits, so these settings lose URLs",
      hint: 'run "kitchen-sink check --against site", and list the old URLs in "aliases"',
    }),
    ...omittedEntries(found, programs, {
      message: "MkDocs's plugins and hooks are not run",
      hint: "write what they add as directives or as an extension, then remove them from this file",
    }),
    ...omittedEntries(found, syntax, {
      message: "these extensions of Markdown are not carried over, so their syntax shows as text",
      hint: "rewrite it in CommonMark or as directives, then remove them from this file",
    }),
    ...omittedEntries(found, themeKeys, {
      message: "these settings of MkDocs's theme are not used",
      hint: 'use "bundle" for styles and scripts, "slots" for analytics, and "languages" or "mounts" for other editions',
    }),
  ];
}

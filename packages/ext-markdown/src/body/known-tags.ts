import type { LoadContext } from "@kitchensink/core";
import { readArguments } from "../shortcodes/arguments.ts";
import { figure } from "../shortcodes/figure.ts";
import { linkToFile, linkToPost, pageReference } from "./source-links.ts";

/** What a Liquid tag or output stands for, given without its braces; `undefined` for one that we do not know. */
export function convertLiquidTag(tag: string, context: LoadContext): string | undefined {
  // The base path is added to every link from the root, and feeds make links absolute.
  if (/^site\.(?:baseurl|url)$/.test(tag)) return "";
  const [, , path] = /^(["'])(.*)\1\s*\|\s*(?:relative_url|absolute_url|url|prepend:\s*site\.baseurl)$/.exec(tag) ?? [];
  if (path !== undefined) return /^(?:\/|[a-z]+:)/i.test(path) ? path : `/${path}`;
  const [, name, file = ""] = /^(link|post_url)\s+\/?(\S.*)$/.exec(tag) ?? [];
  if (name === "link") return linkToFile(file);
  return name === "post_url" ? linkToPost(file, context) : undefined;
}

/** Likewise for one of Hugo's shortcodes. */
export function convertShortcode(shortcode: string, context: LoadContext): string | undefined {
  const [, name, rest = ""] = /^(\w+)\s(.*)$/s.exec(shortcode) ?? [];
  const { named, positional } = readArguments(rest);
  const target = named.path ?? positional[0];
  if ((name === "ref" || name === "relref") && target) return pageReference(String(target), context);
  return name === "figure" && named.src ? figure(named) + shortcode.replace(/.+/g, "") : undefined;
}

import { createRequire } from "node:module";
import type { Html, Site } from "@kitchensink/core";
import type MarkdownIt from "markdown-it";
import { configuredMarkup, configuredUrl } from "./resolve.ts";
import { frameSettings, type MenuItem } from "./settings.ts";
import { networkName, profileUrl } from "./social.ts";

/** The frame's keys of the configuration, ready to draw. Every `url` is a destination or a full URL. */
export interface SiteFrame {
  readonly description?: string | undefined;
  readonly logo?: string | undefined;
  readonly menu?: readonly MenuItem[] | undefined;
  readonly footer?: Html | undefined;
  readonly social?: readonly { readonly title: string; readonly url: string }[] | undefined;
}

/** Planning is not async, and a site with no footer should not load the parser. */
function renderCommonmark(text: string): string {
  const Parser: typeof MarkdownIt = createRequire(import.meta.url)("markdown-it");
  return new Parser("commonmark").render(text);
}

function resolveItem({ title, url, children }: MenuItem, site: Site): MenuItem {
  return {
    title,
    url: url && configuredUrl(url, site, "menu"),
    children: children?.map((child) => resolveItem(child, site)),
  };
}

function socialLinks(social: Readonly<Record<string, string>>, site: Site): SiteFrame["social"] {
  return Object.entries(social).flatMap(([network, account]) => {
    const url = profileUrl(network, account);
    if (url) return { title: networkName(network), url };
    const message = `"social" has the network "${network}", whose addresses are not known`;
    site.report({ severity: "warning", message, hint: "give the whole URL of the account" });
    return [];
  });
}

export function siteFrame(site: Site): SiteFrame {
  return site.derive(siteFrame, () => {
    const { description, logo, menu, footer, social } = frameSettings.read(site.settings);
    return {
      description,
      logo: logo && configuredUrl(logo, site, "logo"),
      menu: menu?.map((item) => resolveItem(item, site)),
      footer: footer ? configuredMarkup(renderCommonmark(footer), site) : undefined,
      social: social && socialLinks(social, site),
    };
  });
}

import {
  copy,
  defineRenderer,
  type Renderer,
  type Site,
  type SiteFile,
  type Slots,
  type Target,
  url,
} from "@kitchensink/core";
import { INDEX_PREFIX } from "./search-index.ts";
import { searchSettings } from "./settings.ts";
import { changedWords } from "./words.ts";

const ASSETS = ["box.js", "box.css", "dialog.js", "dialog.css"];

const assetFolder = (prefix: string): string => `${prefix}assets/search/`;

export const BoxTags: Renderer<{ prefix: string }> = defineRenderer("box-tags", ({ prefix }: { prefix: string }) => {
  const words = changedWords();
  return (
    <>
      <link rel="stylesheet" href={url(`${assetFolder(prefix)}box.css`)} />
      <script
        type="module"
        src={url(`${assetFolder(prefix)}box.js`)}
        data-search-index={url(INDEX_PREFIX)}
        data-words={Object.keys(words).length > 0 ? JSON.stringify(words) : undefined}
      />
    </>
  );
});

function isOwnBox({ path }: SiteFile): boolean {
  return /^(?:(?:static\/)?js\/)?search-box\.js$/i.test(path);
}

function asksForBox({ data }: SiteFile): boolean {
  return typeof data === "object" && data !== null && "hasSearchBox" in data && data.hasSearchBox === true;
}

/** A mount with no article is hand-written, and gets no file and no tag that it did not ask for. */
function hasBox({ settings, articles, files }: Site): boolean {
  return (
    searchSettings.read(settings).search && (articles.length > 0 || files.some(asksForBox)) && !files.some(isOwnBox)
  );
}

export function boxSlots(site: Site): Slots | undefined {
  return hasBox(site) ? { head: [BoxTags({ prefix: site.prefix })] } : undefined;
}

export function boxAssets(site: Site): Target[] {
  return (hasBox(site) ? ASSETS : []).map((name) => ({
    destination: assetFolder(site.prefix) + name,
    productionRule: copy(new URL(`../assets/${name}`, import.meta.url)),
    summary: { kind: "asset" },
  }));
}

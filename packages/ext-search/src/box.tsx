import {
  type Assets,
  defineRenderer,
  type Renderer,
  type Site,
  type SiteFile,
  type Slots,
  url,
} from "@kitchensink/core";
import { BOX_FILES } from "./box-files.ts";
import { mountLabels } from "./mount-labels.ts";
import { PAGEFIND_PREFIX } from "./pagefind/pagefind-index.ts";
import { INDEX_PREFIX } from "./search-index.ts";
import { searchSettings } from "./settings.ts";
import { changedWords } from "./words.ts";

interface BoxProps {
  readonly assets: Assets;
  /** The label of each mount, as JSON. */
  readonly mounts: string | undefined;
}

export const BoxTags: Renderer<BoxProps> = defineRenderer("box-tags", ({ assets: { urls }, mounts }: BoxProps) => {
  const words = changedWords();
  return (
    <>
      <link rel="stylesheet" href={url(urls["box.css"] ?? "")} />
      <script
        type="module"
        src={url(urls["box.js"] ?? "")}
        data-search-index={url(searchSettings.read().search === "pagefind" ? PAGEFIND_PREFIX : INDEX_PREFIX)}
        data-mounts={mounts}
        data-words={Object.keys(words).length > 0 ? JSON.stringify(words) : undefined}
      />
    </>
  );
});

function isOwnBox({ path }: SiteFile): boolean {
  return /^(?:(?:static\/)?js\/)?search-box\.js$/i.test(path);
}

/** What the `data` of a hand-written page says to get the search box's script, in a mount that has no article. */
export interface SearchBoxRequest {
  /** Whether the page has an element with the id `search-box`. */
  readonly hasSearchBox: boolean;
}

function asksForBox({ data }: SiteFile): boolean {
  return (data as Partial<SearchBoxRequest> | null | undefined)?.hasSearchBox === true;
}

/** A mount with no article is hand-written, and gets no file and no tag that it did not ask for. */
export function hasBox({ settings, articles, files }: Site): boolean {
  if (searchSettings.read(settings).search === false) return false;
  return (articles.length > 0 || files.some(asksForBox)) && !files.some(isOwnBox);
}

export function boxSlots(site: Site): Slots | undefined {
  if (!hasBox(site)) return undefined;
  const labels = mountLabels(site);
  return { head: [BoxTags({ assets: site.useAssets(BOX_FILES), mounts: labels && JSON.stringify(labels) })] };
}

import {
  addSlots,
  copy,
  defineExtension,
  defineFileType,
  type ExtensionFactory,
  encodePath,
  filesOf,
  pure,
  type Site,
  type SiteFile,
  type Target,
  withOptions,
} from "@kitchensink/core";
import * as v from "valibot";
import { DEFAULT_EXTENSIONS, extensionOf, languageOf } from "./languages.ts";
import { Listing, Stylesheet } from "./listing.tsx";

export interface SourcePagesOptions {
  /** The file name extensions that get a page, in place of the default list. */
  readonly extensions?: string[] | undefined;
}

const optionsSchema = v.object({ extensions: v.optional(v.array(v.string()), [...DEFAULT_EXTENSIONS]) });

const STYLESHEET = new URL("../assets/source-page.css", import.meta.url);
const stylesheetUrl = (prefix: string): string => `${prefix}css/source-page.css`;

function pageAndFile({ path, source, contents }: SiteFile, site: Site): Target[] {
  const download = site.prefix + encodePath(path);
  const destination = `${download}.html`;
  const page = site.page({
    title: path,
    url: destination,
    flow: [Listing({ code: contents, language: languageOf(path), download })],
    slots: addSlots(site.slots, { head: [Stylesheet(stylesheetUrl(site.prefix))] }),
  });
  return [
    { destination, productionRule: page, summary: { title: path, kind: "page" }, source },
    { destination: download, productionRule: copy(contents), summary: { kind: "raw" }, source },
  ];
}

const sourcePages: ExtensionFactory<SourcePagesOptions> = withOptions(optionsSchema, ({ extensions }) => {
  const wanted = new Set(extensions.map(extensionOf));
  const sourceFile = defineFileType({
    name: "source-page",
    matches: (path) => wanted.has(extensionOf(path)),
    // Above plain assets, and below articles and diagrams.
    priority: -5,
    url: (path) => `/${encodePath(path)}.html`,
    targets: pageAndFile,
  });
  return pure(
    defineExtension({
      name: "source-pages",
      apiVersion: 1,
      fileTypes: [sourceFile],
      renderers: [Listing, Stylesheet],
      siteTargets(prefix, site) {
        if (filesOf(site, sourceFile).length === 0) return [];
        const destination = stylesheetUrl(prefix);
        return [{ destination, productionRule: copy(STYLESHEET), summary: { kind: "asset" }, fallback: true }];
      },
    }),
  );
});

export default sourcePages;

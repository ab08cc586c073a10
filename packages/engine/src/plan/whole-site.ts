import { type Article, byDateThenPath, type Diagnostic, type Taxonomies } from "@kitchensink/core";
import { SiteAssets } from "../assets/site-assets.ts";
import type { Dependency, SourceRecord } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { findBacklinks } from "./backlinks.ts";
import { LinkResolver } from "./link-resolver.ts";
import type { ArticleEntry, MountContents } from "./mount-contents.ts";
import { mountTaxonomies } from "./taxonomies.ts";
import { TermLinks } from "./term-links.ts";

/** What the mounts of one plan share. */
export class WholeSite {
  readonly runner: PluginRunner;
  readonly assets: SiteAssets;
  readonly articles: readonly Article[];
  /** Those of each mount. */
  readonly taxonomies: readonly Taxonomies[];
  readonly links: LinkResolver;
  readonly termLinks: TermLinks;
  /** What plugins have read besides the sources. It grows as deferred rules are made. */
  readonly dependencies = new Map<string, Dependency>();
  readonly #contents: readonly MountContents[];
  #backlinks: ReadonlyMap<string, readonly Article[]> | undefined;

  constructor(runner: PluginRunner, contents: readonly MountContents[]) {
    this.runner = runner;
    this.assets = new SiteAssets(runner);
    this.#contents = contents;
    const articles = contents.flatMap((mount) => mount.articles.map(({ article }) => article));
    this.articles =
      contents.length > 1 ? articles.filter(({ untranslated }) => !untranslated).sort(byDateThenPath) : articles;
    this.taxonomies = contents.map(mountTaxonomies);
    this.termLinks = new TermLinks(runner.setup.mounts, this.taxonomies);
    this.links = new LinkResolver(contents, (term, mount) => this.termLinks.destinationOf(term, mount));
  }

  readonly depend = (dependency: Dependency): void => {
    this.dependencies.set(`${dependency[0]} ${dependency[1]}`, dependency);
  };

  /** What loading the published articles found for `check` alone to report. */
  get checkFindings(): Diagnostic[] {
    return this.#contents.flatMap(({ articles }) =>
      articles.flatMap(({ record }) => record.article?.checkFindings ?? []),
    );
  }

  entryOf(record: SourceRecord): ArticleEntry | undefined {
    return this.#contents[record.mount]?.articles.find((entry) => entry.record === record);
  }

  linksTo(source: string): readonly Article[] {
    const siteUrl = (this.runner.setup.settings.publishURL ?? "").replace(/\/$/, "");
    this.#backlinks ??= findBacklinks(this.#contents, this.links, siteUrl);
    return this.#backlinks.get(source) ?? [];
  }
}

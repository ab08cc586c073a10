import type { Settings } from "../config/settings.ts";
import type { AssetOptions, AssetSource, Assets } from "../content/assets.ts";
import type { Slots } from "../content/flow.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { PageRequest } from "../rendering/page.tsx";
import type { RenderRule } from "../targets/renderer.ts";
import type { Command } from "../targets/target.ts";
import type { Article } from "./article.ts";
import type { SiteMount } from "./editions.ts";
import type { SymbolicReference } from "./references.ts";
import type { SiteData } from "./site-data.ts";
import type { SiteFile } from "./site-file.ts";
import type { Taxonomies } from "./taxonomy.ts";

/** The article or the file that a reference is written in. */
export type Referrer = Pick<SiteFile, "source" | "path" | "url">;

/** One mount of a loaded site. */
export interface Site<Ext = unknown> {
  /** The URL that the mount is at. It starts and ends with `/`. */
  readonly prefix: string;
  /** False inside a mount. A target that the whole site has once is made only where this is true. */
  readonly isRoot: boolean;
  /** Every mount of the site, the root first, so that a layout can link to the others. */
  readonly mounts: readonly SiteMount[];
  readonly settings: Settings;
  /** The mount's articles: newest first, then those with no date; equals by path. */
  readonly articles: readonly Article<Ext>[];
  /** The articles of every mount, in the same order as `articles`. */
  readonly all: readonly Article<Ext>[];
  /** The mount's sources that are not articles, by path. */
  readonly files: readonly SiteFile[];
  /** The mount's articles, grouped: `site.taxonomies.topics.terms`. */
  readonly taxonomies: Taxonomies<Ext>;
  /** The files of `data/` and `_data/`. */
  readonly data: SiteData;
  /** What extensions show on every page. An article's own `slots` hold these too. */
  readonly slots: Slots;
  /** The rule for a page in the layout's frame. */
  page(request: PageRequest): RenderRule;
  /**
   * Where a link leads, for use on any page: a destination, which `url()` takes, or a full URL. A path may name a
   * source of any mount. It starts at `from`, or else at the mount's folder.
   *
   * @example
   * const logo = site.resolve("shot.png", article); // "/images/shot.png"
   */
  resolve(reference: string, from?: Referrer): string;
  /** The destination of a page by its name, or of a term's page. It is `undefined` where there is none. */
  resolve(reference: SymbolicReference, from?: Referrer): string | undefined;
  /** The article or the file that a reference leads to, in any mount. */
  find(reference: SymbolicReference, from?: Referrer): Article<Ext> | SiteFile | undefined;
  /** What an `<img>` should say of the file that a reference leads to, such as its size and its resized copies. */
  imageAttributes(reference: SymbolicReference, from?: Referrer): Readonly<Record<string, string>>;
  /** The other articles, of any mount, that link to an article or show or link to a file. They are newest first. */
  linksTo(target: Pick<SiteFile, "source">): readonly Article<Ext>[];
  /**
   * Reads a file by its URL, or by a path from the site's source folder. The site is planned again when the file
   * changes, which `node:fs` would not bring about. It gives `undefined` where there is no such file.
   *
   * @example
   * const css = site.readFile(new URL("./print.css", import.meta.url));
   */
  readFile(file: string | URL): Uint8Array | undefined;
  /**
   * Bundles and publishes stylesheets and scripts under hashed names, and links them nowhere: put the result's `tags`
   * in a slot, or pass it to a renderer. For every page of a mount, a plugin's `assets` is shorter.
   *
   * @example
   * slots: (site) => ({ head: [site.useAssets([new URL("./client.ts", import.meta.url)]).tags] })
   */
  useAssets(sources: readonly AssetSource[], options?: AssetOptions): Assets;
  /**
   * What a program prints, run in the source folder with no shell. The site is then planned at every build. It gives
   * `undefined`, with a warning, where the build may run no command.
   *
   * @example
   * const commit = await site.run({ cmd: "git", args: ["rev-parse", "HEAD"] });
   */
  run(command: Command): Promise<string | undefined>;
  /**
   * Computes a value once for this mount and this plan, however many hooks ask for it by the same key.
   *
   * @example
   * const byYear = site.derive(groupByYear, () => groupByYear(site.articles));
   */
  derive<Value>(key: object | symbol | string, compute: () => Value): Value;
  /** Tells the site's owner of a fault, and goes on. */
  report(diagnostic: Diagnostic): void;
}

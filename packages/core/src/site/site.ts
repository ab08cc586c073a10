import type { Settings } from "../config/settings.ts";
import type { Slots } from "../content/flow.ts";
import type { Stored } from "../content/stored.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { FileType } from "../plugins/file-type.ts";
import type { PageRequest } from "../rendering/page.tsx";
import type { RenderRule } from "../targets/renderer.ts";
import type { Article } from "./article.ts";

/** A source that is not an article. */
export interface SiteFile<Data = unknown> {
  /** From its mount's folder, with `/` between names. */
  readonly path: string;
  /** From the site's source folder. */
  readonly source: string;
  /** The name of its file type. */
  readonly type: string;
  /** Where references to it lead, if it is published: a destination, so without the base path. */
  readonly url: string | undefined;
  /** Its bytes. */
  readonly contents: Stored;
  /** What its type's `load` returned. */
  readonly data: Data;
}

/** One mount of a loaded site. */
export interface Site<Ext = unknown> {
  /** Where it is mounted. It starts and ends with `/`. */
  readonly prefix: string;
  /** False inside a mount. A target that the whole site has once is made only where this is true. */
  readonly isRoot: boolean;
  /** Every mount of the site, the root first, so that a layout can link to the others. */
  readonly mounts: readonly { readonly prefix: string; readonly title: string | undefined }[];
  readonly settings: Settings;
  /** Newest first, then those with no date; equals by path. */
  readonly articles: readonly Article<Ext>[];
  /** By path. */
  readonly files: readonly SiteFile[];
  /** What extensions show on every page. An article's own `slots` hold these too. */
  readonly slots: Slots;
  /** A page in the layout's frame. */
  page(request: PageRequest): RenderRule;
  /** Tells the site's owner of a fault, and goes on. */
  report(diagnostic: Diagnostic): void;
}

export function filesOf<Data>(site: Site, type: FileType<Data>): SiteFile<Data>[] {
  return site.files.filter((file): file is SiteFile<Data> => file.type === type.name);
}

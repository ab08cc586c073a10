import type { Html } from "./html.ts";

/**
 * One item of `site.useAssets`: a stylesheet, a script in JavaScript or TypeScript, or a file that those name.
 * - A `URL` is a file of the plugin's.
 * - `{ source }`, such as one of `site.files`, is a file of the site's, by its path from the source folder.
 * - A string is a destination. If the site publishes it, it is linked too, in place of any item of the same name.
 */
export type AssetSource = URL | { readonly source: string } | string;

/** How `site.useAssets` bundles its files. */
export interface AssetOptions {
  /** Joins the stylesheets into one `style.css`, inside this cascade layer, so that any rule outside it wins. */
  readonly layer?: string | undefined;
}

/**
 * Where a list of assets is published. All of a site's assets are bundled together once every plugin has planned, and
 * this object is filled in then. So pass it, or its `tags`, in props or slots, and read it only in a renderer.
 */
export interface Assets {
  /** A `<link>` for each stylesheet and a `<script type="module">` for each script. */
  readonly tags: Html;
  /** The destination of each file, by the name of its source, such as `client.tsx`. */
  readonly urls: Readonly<Record<string, string>>;
}

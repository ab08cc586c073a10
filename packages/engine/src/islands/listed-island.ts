import type { Html } from "@kitchensink/core";

/** An island in a plugin's `islands`, as every thread must know it to make a page. */
export interface ListedIsland {
  /** The path of its module, from the source folder. */
  readonly file: string;
  readonly id: string;
  /** The elements that load its script and its stylesheet. */
  readonly tags: Html;
}

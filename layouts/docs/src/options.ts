import * as v from "valibot";

/** A page or a folder by its path; a page under another title; a link; or a group of these. */
export type SidebarItem =
  | string
  | { readonly title: string; readonly page: string }
  | { readonly title: string; readonly url: string }
  | {
      readonly title: string;
      readonly pages: readonly SidebarItem[];
      /** The group's own page. */
      readonly page?: string | undefined;
      readonly collapsed?: boolean | undefined;
    };

export interface DocsOptions {
  /** Orders and groups the pages. Those that it leaves out follow, by their folders. */
  readonly sidebar: readonly SidebarItem[];
  /** Where sources are edited: a page's path takes the place of `{path}`, or else goes at the end. */
  readonly editUrl?: string | undefined;
  /** For the bar at the top. */
  readonly headerLinks: readonly { readonly title: string; readonly url: string }[];
}

const link = v.strictObject({ title: v.string(), url: v.string() });
const page = v.strictObject({ title: v.string(), page: v.string() });
const NO_ITEM =
  'this is no sidebar item\nhint: write a path, {"title", "pages"}, {"title", "page"} or {"title", "url"}';

// Chosen by its keys, since a union would blame a whole group for one fault deep inside it.
const sidebarItem: v.GenericSchema<SidebarItem> = v.lazy((input) => {
  // What describes the schema, as for an editor, asks with no input.
  if (input === undefined) return v.union([v.string(), page, link, group], NO_ITEM);
  if (typeof input !== "object" || input === null) return v.string(NO_ITEM);
  if ("pages" in input) return group;
  if ("page" in input) return page;
  return "url" in input ? link : v.string(NO_ITEM);
});

const group = v.strictObject({
  title: v.string(),
  pages: v.array(sidebarItem),
  page: v.optional(v.string()),
  collapsed: v.optional(v.boolean()),
});

export const optionsSchema: v.GenericSchema<unknown, DocsOptions> = v.object({
  sidebar: v.optional(v.array(sidebarItem), []),
  editUrl: v.optional(v.string()),
  headerLinks: v.optional(v.array(link), []),
});

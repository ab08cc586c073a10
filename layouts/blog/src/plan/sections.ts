import type { Article } from "@kitchensink/core";
import type { Glossary } from "@kitchensink/ext-glossary";
import type { License } from "@kitchensink/ext-license";

/** The sections whose data the blog reads. */
export interface BlogSections {
  readonly glossary: readonly Glossary[];
  readonly license: readonly License[];
}

export type BlogArticle = Article<BlogSections>;

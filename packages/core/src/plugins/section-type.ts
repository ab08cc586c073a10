import type { ComponentChildren } from "preact";
import type { SlotName } from "../content/flow.ts";
import type { Html } from "../content/html.ts";
import { type FormerProseBody, isFormerProseBody } from "../deprecated/prose-body.ts";
import type { Schema } from "../schemas/schema.ts";
import type { Article, ArticleFields } from "../site/article.ts";
import type { Site } from "../site/site.ts";
import type { Prose, SectionContext } from "./contexts.ts";
import type { Awaitable } from "./format.ts";

/** What a section type's `fill` sees. */
export interface FillContext {
  readonly site: Site;
  /** The article that holds the section. */
  readonly article: Article;
  /** The directive's `[label]`. */
  readonly label: Html | undefined;
  /** The prose inside a container directive. */
  readonly content: Html | undefined;
}

interface SectionBehaviour<Key extends string, Data> {
  /** In lower case. */
  readonly key: Key;
  /** What the type is for, in a sentence that editors show. By default, the description of its schema. */
  readonly description?: string;
  /** Default: `ext` alone. */
  readonly namespaces?: readonly ("base" | "generator" | "ext")[];
  /** Whether its header ends with a name. Default: it must not. */
  readonly named?: boolean | "optional";
  /** Whether an article may have more than one. Default: it may. */
  readonly repeats?: boolean;
  /** What it shows. This runs while the article loads, so it sees that article alone. */
  render?(data: Data, context: SectionContext): Awaitable<ComponentChildren>;
  /**
   * What the section shows that depends on the whole site, such as a list of recent posts. It is drawn each time the
   * site is planned, after anything that `render` drew. Its data must be plain.
   */
  fill?(data: Data, context: FillContext): ComponentChildren;
  /** The slot that the drawn section appears in. By default it stays where it is written. */
  readonly slot?: SlotName;
  /** Stylesheets and scripts, which are bundled and linked only from the pages that use the section. */
  readonly assets?: readonly URL[];
  /**
   * A module whose default export is a Preact component, with the section's data as its props. It is drawn after
   * anything that `render` drew, and hydrated in the browser when it comes into view.
   */
  readonly island?: URL;
  /** What it says of its article, such as the title. */
  fields?(data: Data): ArticleFields;
  /** Whether its data reaches `article.ext`. Default: it does, so it must be plain data. */
  readonly kept?: boolean;
  /** Whether another plugin's type of the same key takes this one's place. By default the two clash. */
  readonly fallback?: boolean;
  /** Whether the section's body is part of `article.text`. */
  readonly isMainText?: boolean;
}

/** A kind of section, and what each such section becomes. */
export interface SectionType<Key extends string = string, Data = unknown> extends SectionBehaviour<Key, Data> {
  /** For a body of data, in JSON, YAML or Dhall. */
  readonly schema?: Schema;
  /** Without a schema: prose; text that `load` reads; or scraps, in any format, that nothing evaluates. */
  readonly body?: "prose" | FormerProseBody | "text" | "ignored";
  /** The formats that a body of text may have. Default: any that is registered. */
  readonly formats?: readonly string[];
  load?(input: never, context: SectionContext): Awaitable<Data>;
}

export function takesProse({ body }: SectionType): boolean {
  return body === "prose" || isFormerProseBody(body);
}

/** Lets a site define section types with no code, each in a file of one folder. */
export interface SectionTypeFiles {
  /** The folder, in the site's source folder or in a mount's. */
  readonly folder: string;
  /**
   * The type that a file defines, if any. `path` is from that folder, and `source` from the source folder. Read the
   * file in `load` or `render`, through the context. Such a type cannot have a `fill`.
   */
  define(path: string, source: string): SectionType | undefined;
}

/** A section type that a layout reads. `Ext` is inferred from a list of these. */
export type ExtraSectionType<Ext> = unknown extends Ext
  ? SectionType
  : {
      [Key in keyof Ext & string]: SectionType<Key, Ext[Key] extends readonly (infer Data)[] ? Data : never>;
    }[keyof Ext & string];

/** For each key of a list of section types, the data of those sections. */
export type ExtOf<Types extends readonly SectionType[]> = {
  readonly [Type in Types[number] as Type["key"]]: readonly (Type extends SectionType<string, infer Data>
    ? Data
    : never)[];
};

type Definition<Key extends string, Input, Data> = SectionBehaviour<Key, NoInfer<Data>> & {
  /** Turns the body into the section's data. Default: the body is the data. */
  load?(input: Input, context: SectionContext): Awaitable<Data>;
};

/**
 * Makes a kind of section. Its body is data that a `schema` checks, or else prose or text, as `body` says.
 *
 * @example
 * // =ext:recipe.yaml, or ::recipe{serves=4}
 * const recipe = defineSectionType({
 *   key: "recipe",
 *   schema: v.object({ serves: v.number() }),
 *   render: ({ serves }) => <aside>Serves {serves}</aside>,
 * });
 */
export function defineSectionType<const Key extends string, Input, Data = Input>(
  type: { readonly schema: Schema<Input> } & Definition<Key, Input, Data>,
): SectionType<Key, Data>;
export function defineSectionType<const Key extends string, Data = Prose>(
  type: { readonly body: "prose" | FormerProseBody } & Definition<Key, Prose, Data>,
): SectionType<Key, Data>;
export function defineSectionType<const Key extends string, Data = string>(
  type: { readonly body: "text" | "ignored"; readonly formats?: readonly string[] } & Definition<Key, string, Data>,
): SectionType<Key, Data>;
export function defineSectionType(type: SectionType): SectionType {
  return type;
}

import type { Header } from "../sections/header.ts";

/** A stretch of a text, by offsets. `end` is just past its last character. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A place in a body that names something else. An editor goes from it to that thing, and back. */
export type Mention = TextRange &
  (
    | /** A URL or a source's path, exactly as the range has it. */ { readonly kind: "link" }
    | /** A page by its name, with `#heading` after it or not. */ { readonly kind: "page" }
    | /** A file that the article reads, by the end of its path. Its ending may be left out. */ {
        readonly kind: "file";
      }
    | /** The name of a section of the same article, such as a dataset's. */ { readonly kind: "name" }
    | /** The key of a directive. `label` is where its name would be, if its type takes one. */ {
        readonly kind: "directive";
        readonly label?: TextRange | undefined;
      }
  );

/** A place in data where a field's name, or a value, is being typed. Its range is what a choice replaces. */
export interface DataCursor extends TextRange {
  readonly kind: "data";
  /** The keys and indexes that lead to the record which gets the field, or to the value. */
  readonly path: readonly (string | number)[];
  /** What the range holds, without any quotes. */
  readonly text: string;
  /** The other fields that the record already has. */
  readonly present?: readonly string[];
  /** The key of the directive whose attributes these are. Without it, the data is the body itself. */
  readonly directive?: string;
  /** How a field's name is written here. Absent where none can stand. */
  writeField?(name: string): string;
  /** How a value is written here. Absent where none can stand. */
  writeValue?(value: string | number | boolean): string;
}

/** What is being typed at one place of a body. A `header` is that of a section inside the body, without its `=`. */
export type Cursor =
  | DataCursor
  | (TextRange & { readonly kind: "link" | "page" | "directive" | "header" })
  | (TextRange & { readonly kind: "name"; readonly directive?: string });

/** A part of a body that is in another format, such as a code fence that holds a section. */
export interface EmbeddedBody extends TextRange {
  readonly format: string;
  /** The header of the section that the part is the body of, if it is one, with where that is written. */
  readonly header?: (Header & TextRange) | undefined;
}

/** What a format can tell an editor from a body's text alone. It must cope with a body that is half written. */
export interface BodyScan {
  /** The headings, each with the range of its text. */
  readonly headings?: readonly (TextRange & { readonly level: number; readonly text: string })[];
  readonly mentions?: readonly Mention[];
  readonly embedded?: readonly EmbeddedBody[];
  cursorAt?(offset: number): Cursor | undefined;
}

/** A part at the start of an article's file that has no header, such as its front matter. */
export interface HeaderlessPart extends TextRange {
  /** What an outline calls the part. Without it, the part's headings stand at the top. */
  readonly title?: string;
  readonly format: string;
  /** The type of section that the part becomes, if it becomes one. */
  readonly section?: Pick<Header, "namespace" | "key">;
  /** The fields that a part of data may have, as a JSON Schema. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The scan of a part whose format is no registered one. */
  readonly scan?: BodyScan;
}

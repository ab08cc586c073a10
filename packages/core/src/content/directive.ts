import type { ParsedProse } from "./parsed-prose.ts";

/** One `name=value` of a directive. `#a` is `id="a"`, `.b` is `class="b"`, and a name alone is `name=true`. */
export interface DirectiveAttribute {
  readonly name: string;
  /** The attribute's value, without its quotes. */
  readonly value: string;
  /** A quoted value is text. Any other is tried as a number, a boolean or JSON too. */
  readonly isQuoted: boolean;
  /** Where the attribute's name starts, in the prose that holds the directive. */
  readonly offset: number;
  readonly length: number;
}

/** A section that is written inside prose, as the prose format read it. */
export interface Directive {
  /** `:key[…]` is inline, `::key` a block, `:::key` a container, and a code fence with a section's header a fence. */
  readonly form: "inline" | "block" | "container" | "fence";
  /** The key of the directive's section type, in lower case. */
  readonly key: string;
  /** The directive's `[label]`, as written. */
  readonly label?: string | undefined;
  readonly attributes: readonly DirectiveAttribute[];
  /** The namespace in a fence's header. The other forms find their key in any namespace. */
  readonly namespace?: string | undefined;
  /** The format in a fence's header. */
  readonly format?: string | undefined;
  /** The name in a fence's header. */
  readonly name?: string | undefined;
  /** The lines inside a fence, or inside a container whose type takes text. */
  readonly text?: string | undefined;
  /** Where the directive starts, in the prose that holds it. */
  readonly offset: number;
  /** The length of an inline directive, or of any other's first line. */
  readonly length: number;
  /** The line on which the directive starts, counted from 0 in the prose that holds it. */
  readonly line: number;
}

/** What a section type made of one directive. */
export interface DrawnDirective extends ParsedProse {
  readonly key: string;
  /** What the type's `load` returned. It is `undefined` after a fault. */
  readonly data: unknown;
  readonly label?: ParsedProse | undefined;
}

/** The prose of a directive, already drawn. */
export interface DirectiveParts {
  readonly label?: ParsedProse | undefined;
  readonly content?: ParsedProse | undefined;
  /** The directives in the content that no other directive is around. */
  readonly children: readonly DrawnDirective[];
}

/** What a prose format must know of a section type to parse its directives. */
export interface DirectiveKind {
  /** Whether the lines inside a container are left as they are, and not parsed as prose. */
  readonly takesText: boolean;
  /** Whether the type is on without the site asking for it. It must then not change text that has another meaning. */
  readonly isDefault: boolean;
}

/** The section types of a site, as prose meets them. Most plugins need only `has`; the rest is for prose formats. */
export interface Directives {
  /** Whether a section type or a component has this key. */
  has(key: string, namespace?: string): boolean;
  describe(key: string, namespace?: string): DirectiveKind | undefined;
  /**
   * For a translated tag that only shares its name with a type: in this source, a fault in a directive of that key is a
   * grouped warning, and its inner prose is shown in its place.
   */
  tolerate(key: string): void;
  /** Takes a directive through its section type. A fault is reported, and draws nothing. */
  draw(directive: Directive, parts: DirectiveParts): Promise<DrawnDirective>;
  /** Notes text that looks like a directive and is not read as one, so that `check` can suggest what was meant. */
  passOver(key: string, findPlace: () => { offset: number; length: number }, hasOtherMeaning: boolean): void;
}

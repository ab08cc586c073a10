import type { Contents, Severity } from "@kitchensink/core";

export const CONTROL_KINDS = ["component", "template", "list", "ref", "param"] as const;

export interface Place {
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface Text {
  readonly kind: "text";
  readonly text: Contents;
  readonly size: number;
}

export interface Control {
  readonly kind: (typeof CONTROL_KINDS)[number];
  readonly name: string;
  readonly args: readonly (readonly Node[])[];
  readonly place: Place;
  /** For a `param`: how many come before it in its file. */
  readonly ordinal: number;
  /** It stands in the value of an HTML attribute. */
  readonly inAttribute: boolean;
}

/** Kept in the tree, so that only files that some page uses are reported. */
export interface Fault {
  readonly kind: "fault";
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string;
  readonly place: Place;
}

export type Node = Text | Control | Fault | { readonly kind: "content" };

export const CONTENT_CONTROL = "@content;";

export function textNode(text: string): Text {
  return { kind: "text", text, size: text.length };
}

import type { ComponentChildren } from "preact";

export type Component<Props> = (props: Props) => ComponentChildren;

/** A component that stands in for one of a layout's. `replaceWith` makes it. */
export interface ComponentReplacement {
  /** The name that the layout gave the component, such as `blog/footer`. */
  readonly name: string;
  readonly component: Component<never>;
}

import type { ComponentChildren } from "preact";
import { currentEnvironment } from "../environment.ts";
import type { Component, ComponentReplacement } from "./component-replacement.ts";

/** A Preact component from `defineComponent`, which a site can replace through `extendLayout`. */
export interface ReplaceableComponent<Props> extends Component<Props> {
  /** The component as its layout wrote it, for a replacement to wrap. */
  readonly Original: Component<Props>;
  /** For the `components` of `extendLayout`. */
  replaceWith(component: Component<Props>): ComponentReplacement;
  /** Whether the mount that is being built replaces the component. If not, its layout may take a shortcut. */
  isReplaced(): boolean;
}

/**
 * Makes a part of a layout that sites may replace. Start its name with the layout's: `blog/footer`.
 *
 * @example
 * export const Footer = defineComponent("cookbook/footer", ({ text }: { text: string }) => <footer>{text}</footer>);
 *
 * extendLayout(cookbook, { components: [Footer.replaceWith(({ text }) => <small>{text}</small>)] });
 */
export function defineComponent<Props>(name: string, original: Component<Props>): ReplaceableComponent<Props> {
  const findReplacement = (): ComponentReplacement | undefined =>
    currentEnvironment()?.components.findLast((candidate) => candidate.name === name);
  const current = (props: Props): ComponentChildren => {
    const replacement = findReplacement();
    return replacement ? replacement.component(props as never) : original(props);
  };
  return Object.assign(current, {
    Original: original,
    replaceWith: (component: Component<Props>): ComponentReplacement => ({ name, component }),
    isReplaced: () => findReplacement() !== undefined,
  });
}

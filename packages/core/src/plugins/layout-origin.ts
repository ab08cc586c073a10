const ORIGIN = Symbol.for("kitchensink.layoutOrigin");

/** How a layout was made, which its members no longer show. It is kept for the checks at loading. */
export interface LayoutOrigin {
  /** The layout's name, and those of the layouts that it was made from. */
  readonly names: readonly string[];
  /** Each `changes` that `extendLayout` was given on the way. */
  readonly changes: readonly object[];
}

const definedNames = new Set<string>();

export function originOf(layout: { readonly name: string }): LayoutOrigin {
  return (layout as { [ORIGIN]?: LayoutOrigin })[ORIGIN] ?? { names: [layout.name], changes: [] };
}

/** Adds a step to a layout's origin. A copy made by spreading keeps it. */
export function withOrigin<Made extends { readonly name: string }>(layout: Made, changes?: object): Made {
  const earlier = originOf(layout);
  definedNames.add(layout.name);
  const origin: LayoutOrigin = {
    names: [...earlier.names, layout.name],
    changes: changes ? [...earlier.changes, changes] : earlier.changes,
  };
  return { ...layout, [ORIGIN]: origin };
}

/** Whether a layout of this name has been imported, as it has wherever one of its components is used. */
export function isLayoutName(name: string): boolean {
  return definedNames.has(name);
}

/** The parts of a valibot schema that say what shape its input has. */
export interface Shape {
  readonly type: string;
  readonly entries?: Readonly<Record<string, Shape>>;
  readonly wrapped?: Shape;
  readonly default?: unknown;
  readonly item?: Shape;
  readonly items?: readonly Shape[];
  readonly value?: Shape;
  readonly options?: readonly unknown[];
  readonly literal?: unknown;
  readonly getter?: (input: unknown) => Shape;
  readonly pipe?: readonly { readonly description?: string }[];
}

export function unwrapped(shape: Shape): Shape {
  return shape.wrapped ? unwrapped(shape.wrapped) : shape;
}

/** What each alternative of a `{tag, contents}` variant holds, by its tag. */
export function alternativesOf(variant: Shape): Map<string, Shape | undefined> {
  const options = variant.options as readonly Shape[];
  return new Map(options.map(({ entries }) => [String(entries?.tag?.literal), entries?.contents]));
}

export function descriptionOf(shape: Shape): string | undefined {
  const own = shape.pipe?.find(({ description }) => description)?.description;
  return own ?? (shape.wrapped && descriptionOf(shape.wrapped));
}

/** A diagram, as an `<svg>` element that can stand in a page. */
export interface Drawing {
  readonly svg: string;
  /** What the writer gave for readers who cannot see it. */
  readonly description?: string | undefined;
  /** The title that the diagram gives itself, where the SVG does not show it. */
  readonly title?: string | undefined;
  /** Whether the writer chose colours, which were then chosen for a light page. */
  readonly hasOwnColors: boolean;
}

import { hasSectionHeader, parseSections, type Section, type SplitContext } from "@kitchensink/core";

/** Where the first section header of a file starts. It is the file's length where there is none. */
export function endOfPlainPart(text: string): number {
  const line = hasSectionHeader(text) ? parseSections(text, () => true).sections[0]?.line : undefined;
  return line === undefined ? text.length : text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
}

/** The sections that follow a file's front matter and opening prose. */
export function laterSections(text: string, start: number, context: SplitContext): Section[] {
  if (start === text.length) return [];
  // With spaces in place of what precedes them, they and their faults keep their places.
  return context.parseSections(text.slice(0, start).replace(/[^\n]/g, " ") + text.slice(start));
}

// Only an editor loads this file.
import type { BodyScan, Cursor, Mention } from "../editing/body-scan.ts";
import { scanTags } from "../html/scan-html.ts";
import { jsonCursor } from "../input/flow-cursor.ts";
import { yamlCursor } from "../input/yaml-cursor.ts";

export const scanJson = (body: string): BodyScan => ({ cursorAt: (offset) => jsonCursor(body, offset) });

export const scanYaml = (body: string): BodyScan => ({ cursorAt: (offset) => yamlCursor(body, offset) });

const ATTRIBUTE_VALUE = /=\s*["']?([^"']*)/d;

export function scanHtml(body: string): BodyScan {
  const attributes = scanTags(body).flatMap((tag) => tag.attributes);
  const mentions = attributes
    .filter(({ name }) => name === "href" || name === "src" || name === "poster")
    .flatMap((attribute): Mention[] => {
      const [start, end] = ATTRIBUTE_VALUE.exec(body.slice(attribute.start, attribute.end))?.indices?.[1] ?? [];
      if (start === undefined || end === undefined) return [];
      return [{ kind: "link", start: attribute.start + start, end: attribute.start + end }];
    });
  function cursorAt(offset: number): Cursor | undefined {
    const link = mentions.find(({ start, end }) => start <= offset && offset <= end);
    return link && { kind: "link", start: link.start, end: link.end };
  }
  return { mentions, cursorAt };
}

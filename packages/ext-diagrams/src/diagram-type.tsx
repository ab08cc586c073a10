import { highlight } from "@kitchensink/commonmark";
import {
  Content,
  defineSectionType,
  htmlToText,
  rawHtml,
  type SectionContext,
  type SectionType,
  SiteError,
} from "@kitchensink/core";
import type { Drawing } from "./drawing.ts";

const STYLESHEET = new URL("../assets/diagrams.css", import.meta.url);

/** Ids are unique in one drawing, and a page may hold several. Those that nothing refers to go. */
function withOwnIds(svg: string, prefix: string): string {
  const used = new Set([...svg.matchAll(/url\(#([^)]+)\)/g)].map(([, id]) => id));
  return svg.replace(/<[^>]*>/g, (tag) =>
    tag
      .replace(/ id="([^"]*)"/, (_, id) => (used.has(id) ? ` id="${prefix}-${id}"` : ""))
      .replaceAll("url(#", `url(#${prefix}-`),
  );
}

/** Whether a diagram's text would be too small to read if it shrank to the width of a phone. */
function isWide(svg: string): boolean {
  return Number(/ width="([\d.]+)/.exec(svg)?.[1]) > 480;
}

function wordsIn(svg: string): string {
  return [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/gs)].map(([, text = ""]) => htmlToText(text)).join(", ");
}

/** The section type for one language of diagrams. A diagram that cannot be drawn shows as code, with a warning. */
export function diagramType(
  key: string,
  draw: (text: string, context: SectionContext) => Promise<Drawing>,
): SectionType {
  async function drawOrWarn(text: string, context: SectionContext): Promise<Drawing | undefined> {
    try {
      return await context.costly(`${key}\n${text}`, () => draw(text, context));
    } catch (error) {
      const { hint = 'put "source" after the language to show code with no warning', ...place } =
        error instanceof SiteError ? error.details : {};
      context.warn(`${(error as Error).message}, so the diagram stays as code`, { ...place, hint });
      return undefined;
    }
  }

  return defineSectionType<string, string>({
    key,
    description: "A diagram, drawn from its text while the site builds",
    body: "text",
    kept: false,
    fallback: true,
    async render(text, context) {
      const { label, uniqueId, useAssets } = context;
      const drawing = await drawOrWarn(text, context);
      const caption = label ? <Content of={label.html} /> : drawing?.title;
      if (drawing) useAssets([STYLESHEET]);
      const shown = drawing ? (
        <div role="img" tabindex={0} aria-label={drawing.description ?? (wordsIn(drawing.svg) || key)}>
          <Content of={rawHtml(withOwnIds(drawing.svg, uniqueId("ks-diagram")))} />
        </div>
      ) : (
        <Content of={rawHtml(highlight(text, key))} />
      );
      if (!drawing && !caption) return shown;
      const classes = [
        "ks-diagram",
        drawing?.hasOwnColors && "ks-diagram-light",
        drawing && isWide(drawing.svg) && "ks-diagram-wide",
      ];
      return (
        <figure class={classes.filter(Boolean).join(" ")}>
          {shown}
          {caption && <figcaption>{caption}</figcaption>}
        </figure>
      );
    },
  });
}

import {
  defineRenderer,
  escapeHtml,
  type PageProps,
  type Renderer,
  readText,
  renderFlow,
  rewriteUrls,
  type Slots,
  settings,
  url,
} from "@kitchensink/core";
import { findLandmarks } from "./landmarks.ts";
import { type Markup, textAroundHoles, textOf } from "./markup.ts";

/** A file of `.layouts/`, with its controls resolved. */
export interface Frame {
  readonly markup: Markup;
  readonly title: string | undefined;
}

interface Assembly {
  readonly frame: Frame;
  readonly title: string | undefined;
  readonly slots: Slots;
  /** The owner's HTML, in place of `@content;`. */
  readonly html: string;
  /** What follows it, and has the base path already. */
  readonly rendered?: string;
  readonly head?: string;
}

function assemble({ frame, title, slots, html, rendered = "", head = "" }: Assembly): string {
  const around = textAroundHoles(frame.markup);
  const page = around.join(html);
  const start = around[0]?.length ?? 0;
  const marks = findLandmarks(page, { start, end: start + html.length });
  const fullTitle = [title, frame.title].filter(Boolean).join(" | ");
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  return applyEdits(page, [
    ...(fullTitle ? [{ ...marks.title, text: `<title>${escapeHtml(fullTitle)}</title>` }] : []),
    insert(marks.headEnd, head + renderFlow(slots.head)),
    insert(marks.contentStart, renderFlow(slots["article-header"])),
    insert(marks.contentEnd, rendered + renderFlow(slots["article-footer"])),
    insert(marks.bodyEnd, renderFlow(slots["body-end"])),
  ]);
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The base path goes on the owner's links alone: what is inserted has it already. */
function applyEdits(page: string, edits: readonly Edit[]): string {
  const underBase = (html: string): string => (url("/") === "/" ? html : rewriteUrls(html, url));
  let result = "";
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += underBase(page.slice(copied, start)) + text;
    copied = Math.max(copied, end);
  }
  return result + underBase(page.slice(copied));
}

interface HtmlPageProps extends Pick<Assembly, "frame" | "title" | "slots"> {
  readonly body: Markup;
}

export const HtmlPage: Renderer<HtmlPageProps> = defineRenderer("page", ({ body, ...page }: HtmlPageProps) =>
  assemble({ ...page, html: textOf(body) }),
);

function bareFrame(): Frame {
  const head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
  const opening = `<!DOCTYPE html>\n<html lang="${escapeHtml(settings().lang)}"><head>${head}</head><body><main>`;
  return { markup: [opening, null, "</main></body></html>\n"], title: settings().title };
}

/** A page that is not hand-written: an extension's, or an article. */
export const FramedPage: Renderer<PageProps<Frame | undefined>> = defineRenderer(
  "framed-page",
  ({ frame, title, flow, slots, css }: PageProps<Frame | undefined>) =>
    assemble({
      frame: frame ?? bareFrame(),
      title,
      slots,
      html: `<h1>${escapeHtml(title)}</h1>`,
      rendered: renderFlow(flow),
      head: css ? `<style>${readText(css).replace(/<\/style/gi, "<\\/style")}</style>` : "",
    }),
);

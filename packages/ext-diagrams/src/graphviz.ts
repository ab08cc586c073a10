import type { LoadContext } from "@kitchensink/core";
import { drawGraph } from "@kitchensink/ext-graphviz";
import type { Drawing } from "./drawing.ts";

const BACKGROUND = /<polygon fill="white" stroke="(?:none|transparent)"[^>]*>/;
const OWN_COLOR = / (?:fill|stroke)="(?!(?:none|black|transparent)")/;
/** A title would be a tooltip that shows a node's name in the source. */
const COMMENT_OR_TITLE = /<!--[\s\S]*?-->\n?|<title>[^<]*<\/title>\n?/g;

export async function drawGraphviz(dot: string, context: LoadContext): Promise<Drawing> {
  const document = await drawGraph(dot, context);
  const svg = document.slice(document.indexOf("<svg")).replace(COMMENT_OR_TITLE, "").replace(BACKGROUND, "");
  const hasOwnColors = OWN_COLOR.test(svg);
  if (hasOwnColors) return { svg, hasOwnColors };
  const inTextColor = svg
    .replace(/ (fill|stroke)="black"/g, ' $1="currentColor"')
    .replace("<svg", '<svg fill="currentColor"');
  return { svg: inTextColor, hasOwnColors };
}

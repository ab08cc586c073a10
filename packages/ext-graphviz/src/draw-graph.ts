import type { LoadContext } from "@kitchensink/core";
import { DEFAULT_SECONDS, graphvizSettings } from "./settings.ts";

/** A graph in the DOT language as an SVG document, drawn within the site's time limit. */
export async function drawGraph(dot: string, { settings, build, warn }: LoadContext): Promise<string> {
  const { drawSvg } = await import("./draw-svg.ts");
  const { graphvizSeconds = DEFAULT_SECONDS } = graphvizSettings.read(settings);
  const seconds = build.untrusted ? Math.min(graphvizSeconds, DEFAULT_SECONDS) : graphvizSeconds;
  const { svg, warnings } = await drawSvg(dot, seconds);
  for (const warning of warnings) warn(`Graphviz: ${warning}`);
  return svg;
}

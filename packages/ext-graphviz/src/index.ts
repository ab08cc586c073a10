import {
  type Contents,
  copy,
  defineExtension,
  defineFileType,
  type Extension,
  encodePath,
  pure,
} from "@kitchensink/core";
import { DEFAULT_SECONDS, graphvizSettings } from "./settings.ts";

export { graphvizSettings };

interface Diagram {
  readonly png: Contents;
  readonly svg: Contents;
  readonly width: number;
  readonly height: number;
}

const diagram = defineFileType<Diagram>({
  name: "graphviz",
  matches: (path) => /\.dot$/i.test(path),
  url: (path) => `/gen/images/${encodePath(path)}.png`,
  async load(file, { store, warn, settings, build }) {
    const [{ drawSvg }, { drawPng }] = await Promise.all([import("./draw-svg.ts"), import("./draw-png.ts")]);
    const { graphvizSeconds = DEFAULT_SECONDS } = graphvizSettings.read(settings);
    const seconds = build.untrusted ? Math.min(graphvizSeconds, DEFAULT_SECONDS) : graphvizSeconds;
    const { svg, warnings } = await drawSvg(file.text(), seconds);
    for (const warning of warnings) warn(`Graphviz: ${warning}`);
    const { png, width, height } = drawPng(svg);
    return { png: store(png), svg: store(svg), width, height };
  },
  targets: ({ path, source, data }, { prefix }) =>
    (["png", "svg"] as const).map((format) => ({
      destination: `${prefix}gen/images/${encodePath(path)}.${format}`,
      productionRule: copy(data[format]),
      summary: { kind: "diagram" },
      source,
    })),
  embed: ({ data }) => ({ width: String(data.width), height: String(data.height) }),
});

const extension: Extension = defineExtension({
  name: "graphviz",
  apiVersion: 1,
  settings: graphvizSettings,
  fileTypes: [diagram],
});

export default pure(extension);

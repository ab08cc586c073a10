import {
  type Contents,
  copy,
  defineExtension,
  defineFileType,
  type Extension,
  encodePath,
  pure,
} from "@kitchensink/core";
import { drawGraph } from "./draw-graph.ts";
import { graphvizSettings } from "./settings.ts";

export { drawGraph, graphvizSettings };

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
  async load(file, context) {
    const { store } = context;
    const [svg, { drawPng }] = await Promise.all([drawGraph(file.text(), context), import("./draw-png.ts")]);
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

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** Each list is published in a folder of its own, where its stylesheet finds its font. */
export function mathAssets(): readonly (readonly URL[])[] {
  const { resolve } = createRequire(import.meta.url);
  const temml = ["Temml-Local.css", "Temml.woff2"].map((name) => pathToFileURL(resolve(`temml/dist/${name}`)));
  return [temml, [new URL("../assets/math.css", import.meta.url)]];
}

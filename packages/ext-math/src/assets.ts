import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** Each list is published in a folder of its own, where its stylesheet finds its font. */
export function mathAssets(): readonly (readonly URL[])[] {
  const { resolve } = createRequire(import.meta.url);
  const fileOf = (name: string): URL => pathToFileURL(resolve(name));
  return [
    [fileOf("temml/dist/Temml-Local.css"), fileOf("temml/dist/Temml.woff2")],
    [
      new URL("../assets/math.css", import.meta.url),
      fileOf("@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"),
    ],
  ];
}

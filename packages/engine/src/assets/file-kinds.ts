import { extname } from "node:path";
import type { Loader } from "esbuild";

export const isStylesheet = (path: string): boolean => /\.css$/i.test(path);

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/i.test(path);

/** Whether a browser runs the script as it is written. */
export const isPlainScript = (path: string): boolean => /\.m?js$/i.test(path);

/** Whether a link leads out of the bundle: to another host, into a `data:` URL, or to a part of the page. */
export const leadsElsewhere = (link: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(link);

/** How esbuild reads a script. JSX is allowed in a `.js` file too. */
export function scriptLoader(path: string): Loader {
  const ending = extname(path)
    .toLowerCase()
    .replace(/^\.[cm]?/, "");
  return ending === "js" ? "jsx" : (ending as Loader);
}

/** JSX is Preact's, and no `tsconfig.json` is read, since it would be an input that nothing records. */
export const JSX_OPTIONS = { jsx: "automatic", jsxImportSource: "preact", tsconfigRaw: "{}" } as const;

/** File name extensions that get a page unless the site lists its own. None has another meaning to a site. */
export const DEFAULT_EXTENSIONS: readonly string[] = [
  "c cc clj cpp cs dart elm erl ex exs fs go h hpp hs java jl kt lua ml nix php pl purs",
  "py r rb rs scala sh sql swift ts tsx zig",
].flatMap((names) => names.split(" "));

/** Extensions that the highlighter does not know as the name of a language. */
const LANGUAGES = new Map(
  Object.entries({ clj: "clojure", erl: "erlang", ex: "elixir", exs: "elixir", jl: "julia", ml: "ocaml", pl: "perl" }),
);

/** In lower case. A file with no dot, such as `Makefile`, goes by its whole name. */
export function extensionOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("."), path.lastIndexOf("/")) + 1).toLowerCase();
}

export function languageOf(path: string): string {
  return LANGUAGES.get(extensionOf(path)) ?? extensionOf(path);
}

import type { Token } from "prismjs";

/** For each class of Skylighting, which Pandoc's stylesheets also use, the token types of Prism that it stands for. */
const PRISM_TYPES = {
  kw: "keyword tag selector atrule rule important title key command-name",
  dt: "class-name type type-class-name builtin-type property return-type label namespace",
  dv: "number datetime",
  cn: "constant boolean null nil symbol entity",
  ch: "char",
  sc: "escape interpolation-punctuation",
  st: "string attr-value template-string string-literal triple-quoted-string scalar url code-snippet",
  ss: "regex",
  co: "comment prolog cdata shebang hashbang coord",
  do: "doc-comment docstring",
  ot: "attr-name",
  fu: "function function-definition method macro-name",
  va: "variable parameter environment inserted",
  op: "operator",
  bu: "builtin",
  pp: "macro directive doctype preprocessor",
  at: "attribute annotation decorator",
  er: "deleted",
  "": "interpolation script style expression",
};

const CLASSES = new Map(
  Object.entries(PRISM_TYPES).flatMap(([name, types]) => types.split(" ").map((type) => [type, name] as const)),
);

const KEYWORD_CLASSES = new Map([
  ..."if then else elif elsif for while do switch case match break continue return try catch except finally throw raise yield await goto"
    .split(" ")
    .map((word) => [word, "cf"] as const),
  ..."import from export".split(" ").map((word) => [word, "im"] as const),
  ..."int char void long short float double bool unsigned signed".split(" ").map((word) => [word, "dt"] as const),
]);

/** A token's class. One with none of its own takes that of the token around it. */
export function classOf({ type, alias, content }: Token, outer: string): string {
  if (type === "keyword" && typeof content === "string") return KEYWORD_CLASSES.get(content) ?? "kw";
  const own = CLASSES.get(type);
  if (own !== undefined || !alias) return own ?? outer;
  for (const name of typeof alias === "string" ? [alias] : alias) {
    const aliased = CLASSES.get(name);
    if (aliased !== undefined) return aliased;
  }
  return outer;
}

export interface Arguments {
  readonly named: Readonly<Record<string, unknown>>;
  readonly positional: readonly unknown[];
}

const VALUE = String.raw`"((?:\\.|[^"\\])*)"|\x60([^\x60]*)\x60`;
const HUGO_ARGUMENT = new RegExp(String.raw`(?:(?<![\w-])([a-zA-Z_][\w-]*)\s*=\s*)?(?:${VALUE}|(\S+))`, "g");
const ZOLA_ARGUMENT = new RegExp(
  String.raw`(?:(?<![\w-])([a-zA-Z_][\w-]*)\s*=\s*)?(?:${VALUE}|(\[[^\]]*\]|'[^']*'|[^\s,]+))`,
  "g",
);

function bareValue(text: string): unknown {
  if (/^\[.*\]$/s.test(text)) return readArguments(text.slice(1, -1), true).positional;
  if (/^'.*'$/s.test(text)) return text.slice(1, -1);
  if (text === "true" || text === "false") return text === "true";
  return String(Number(text)) === text ? Number(text) : text;
}

/** Reads `a "b" c="d"`, as Hugo writes them. Zola puts commas between them, and has lists. */
export function readArguments(text: string, hasCommas = false): Arguments {
  const named: [string, unknown][] = [];
  const positional: unknown[] = [];
  for (const [, name, quoted, raw, bare = ""] of text.matchAll(hasCommas ? ZOLA_ARGUMENT : HUGO_ARGUMENT)) {
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bareValue(bare);
    if (name) named.push([name, value]);
    else positional.push(value);
  }
  return { named: Object.fromEntries(named), positional };
}

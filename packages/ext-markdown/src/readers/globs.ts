const PIECE = /\/\*\*\/|^\*\*\/|\*+|\?|\[[^\]]+\]|\{[^{}]*\}|\\?./gs;

function literal(text: string): string {
  return text.replace(/[^\w/]/g, "\\$&");
}

/**
 * A regular expression for a glob of another generator. They disagree on one point: under Ruby's `fnmatch` and Rust's
 * `globset` a single `*` crosses a slash, and under Hugo's it does not.
 */
export function globToRegExp(glob: string, starCrossesSlash: boolean): RegExp {
  const any = starCrossesSlash ? "." : "[^/]";
  const translate = (text: string): string =>
    text.replace(PIECE, (piece) => {
      if (piece === "/**/") return "/(?:.*/)?";
      if (piece === "**/") return "(?:.*/)?";
      if (piece.startsWith("*")) return piece === "*" ? `${any}*` : ".*";
      if (piece === "?") return any;
      if (/^\[.+\]$/s.test(piece)) return piece.replaceAll("\\", "\\\\").replace("[!", "[^");
      if (/^\{.*\}$/s.test(piece)) return `(?:${piece.slice(1, -1).split(",").map(translate).join("|")})`;
      return literal(piece.slice(-1));
    });
  try {
    return new RegExp(`^${translate(glob)}$`, "s");
  } catch {
    // A range such as `[z-a]` matches nothing, so the glob can only mean itself.
    return new RegExp(`^${literal(glob)}$`);
  }
}

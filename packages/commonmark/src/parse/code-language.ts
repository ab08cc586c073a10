/** The language of a fence, however its options follow: `js title="a"`, `js{1,3}`, `rust,ignore`, `{.haskell}`. */
export function codeLanguage(info: string): string {
  return /^\s*(?:\{\s*\.?)?([^\s,:{}]*)/.exec(info)?.[1] ?? "";
}

// Colours and cursor movements, then titles and links.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is for
const ESCAPE_CODES = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[()][A-Z\d]|\x1b[78=>]/g;

/** What a terminal would be left showing of a program's output, without its colours. */
export function terminalText(output) {
  const lines = output.replace(ESCAPE_CODES, "").split("\n");
  // A progress bar writes over its line.
  return lines.map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n");
}

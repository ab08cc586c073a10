const DOT_SEGMENT = /(?:^|[/\\])\.\.?(?:$|[/\\])/;
const PLAIN_PATH = /^(?:\/[\w~-][\w.~-]*)*\/?$/;

/** Whether a path has valid escapes, and no NUL or dot segment. Browsers resolve dot segments before they ask. */
export function isWellFormed(path: string): boolean {
  if (!path.startsWith("/")) return false;
  if (PLAIN_PATH.test(path)) return true;
  try {
    const decoded = decodeURIComponent(path);
    return !decoded.includes("\0") && !DOT_SEGMENT.test(decoded);
  } catch {
    return false;
  }
}

/** The query keeps its `?`. */
export function splitUrl(url = ""): { path: string; query: string } {
  const mark = url.indexOf("?");
  return mark < 0 ? { path: url, query: "" } : { path: url.slice(0, mark), query: url.slice(mark) };
}

/** The name in a `Host` header: in lower case, without its port, its brackets or a final dot. */
export function hostName(header = ""): string {
  return header
    .toLowerCase()
    .replace(/\.?(?::\d*)?$/, "")
    .replace(/^\[(.*)\]$/, "$1");
}

/**
 * Tests whether a text has a `mark` at which the sticky `pattern` matches. Jumping from mark to mark is many times
 * quicker than letting a regular expression try every character.
 */
export function mentions(mark: string, pattern: RegExp): (source: string) => boolean {
  return (source) => {
    for (let at = source.indexOf(mark); at >= 0; at = source.indexOf(mark, at + 1)) {
      pattern.lastIndex = at;
      if (pattern.test(source)) return true;
    }
    return false;
  };
}

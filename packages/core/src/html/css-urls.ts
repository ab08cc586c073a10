const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const BARE_URL = String.raw`(?:[^\s"'()\\]|\\[\da-f]{1,6}\s?|\\.)+`;

/** A URL with what comes before it; or a comment or a string, which is matched so that nothing inside it is. */
const CSS_TOKEN = new RegExp(
  String.raw`((?<![\w-])url\(\s*|@import\s*(?=["']))(${STRING}|${BARE_URL})|/\*.*?(?:\*/|$)|${STRING}`,
  "gis",
);

function unescapeCss(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code: string | undefined, character: string) =>
    code ? String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff)) : character,
  );
}

/** Passes each `url()` and `@import` of some CSS to `map`. Where that gives nothing new, the text stays as it is. */
export function mapCssUrls(css: string, map: (url: string) => string | undefined): string {
  return css.replace(CSS_TOKEN, (token, before: string | undefined, written: string) => {
    if (before === undefined) return token;
    const quote = /^["']/.exec(written)?.[0] ?? "";
    const url = unescapeCss(quote ? written.slice(1, -1) : written);
    const mapped = url === "" ? undefined : map(url);
    if (mapped === undefined || mapped === url) return token;
    return before + quote + mapped.replace(quote ? /["'\\]/g : /["'\\() ]/g, "\\$&") + quote;
  });
}

/** The URLs of a stylesheet, in order. */
export function urlsOfCss(css: string): string[] {
  const urls: string[] = [];
  mapCssUrls(css, (url) => void urls.push(url));
  return urls;
}

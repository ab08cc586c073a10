const NAMED: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

export function decodeHTML(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos|nbsp));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (NAMED[name] ?? whole),
  );
}

export const decodeHTMLAttribute = decodeHTML;

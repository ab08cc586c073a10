// `feed` lets control characters through, splits only the first "]]>" of a CDATA section, leaves "<" in attributes,
// and reads "&amp;" in text as "&". Each value is prepared for its place, and `finish` completes the work.

// Half a surrogate pair needs no rule, as UTF-8 writes it as U+FFFD.
const NOT_XML = /[^\t\n\r\x20-\ufffd]/g;

// Stand-ins that no prepared value can hold, since XML forbids them.
const CDATA_END = "\uffff";
const LESS_THAN = "\ufffe";

const legal = (text: string): string => text.replace(NOT_XML, " ");

export const XML = {
  text: (text: string): string => legal(text).replaceAll("&", "&amp;"),
  attribute: (text: string): string => legal(text).replaceAll("<", LESS_THAN),
  /** Text in a CDATA section. */
  literal: (text: string): string => legal(text).replaceAll("]]>", CDATA_END),
  /** Markup in a CDATA section. HTML can refer to a character that XML cannot hold, so the text stays whole. */
  html: (markup: string): string =>
    markup.replace(NOT_XML, (illegal) => `&#${illegal.charCodeAt(0)};`).replaceAll("]]>", CDATA_END),
  finish: (feed: string): string => feed.replaceAll(CDATA_END, "]]]]><![CDATA[>").replaceAll(LESS_THAN, "&lt;"),
};

const same = (text: string): string => text;

export const NONE = { text: same, finish: same };

/** Keeps whole articles out of the XML writer, which copies its text again at each level of nesting. */
export class LongTexts {
  readonly #texts: Uint8Array[] = [];

  /** Gives a stand-in, marked by a character that XML forbids and JSON escapes. */
  setAside(text: Uint8Array): string {
    return text.length > 0 ? `\0${this.#texts.push(text) - 1}\0` : "";
  }

  putBack(written: string): Uint8Array {
    const parts = written.split("\0");
    return Buffer.concat(
      parts.map((part, index) => (index % 2 ? (this.#texts[Number(part)] as Uint8Array) : Buffer.from(part))),
    );
  }
}

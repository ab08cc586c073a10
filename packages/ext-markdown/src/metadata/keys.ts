import { type LoadContext, type Parsed, SiteError, type SiteErrorDetails } from "@kitchensink/core";
import { type Data, isData, textAt } from "./read-data.ts";

/** The keys of front matter, asked for in lower case. It notes those that were read, since the rest are `params`. */
export class Keys {
  readonly #parsed: Parsed;
  readonly #text: string;
  readonly #start: number;
  readonly #warn: LoadContext["warn"];
  readonly #written: ReadonlyMap<string, string>;
  readonly #read = new Set<string>();

  /** `text` is what was parsed, and `start` is where it stands in its file. */
  constructor(parsed: Parsed, text: string, start: number, warn: LoadContext["warn"]) {
    this.#parsed = parsed;
    this.#text = text;
    this.#start = start;
    this.#warn = warn;
    this.#written = new Map(Object.keys(parsed.value as Data).map((key) => [key.toLowerCase(), key]));
  }

  /** The whole front matter. */
  get all(): Data {
    return this.#parsed.value as Data;
  }

  /** The same front matter with other values, such as defaults. Its own keys keep their places in the file. */
  withData(value: Data): Keys {
    const locate: Parsed["locate"] = (path, part) => this.#parsed.locate(path, part);
    return value === this.all ? this : new Keys({ value, locate }, this.#text, this.#start, this.#warn);
  }

  /** A copy that warns of nothing, and whose reads take no key from the `params`. */
  unwatched(): Keys {
    return new Keys(this.#parsed, this.#text, this.#start, () => {});
  }

  isQuoted(name: string): boolean {
    const span = this.#parsed.locate([this.#written.get(name) ?? name]);
    return span !== undefined && /["']/.test(this.#text.slice(span.offset - 1, span.offset + 1));
  }

  /** A value that stays among the `params`. */
  peek(name: string): unknown {
    const key = this.#written.get(name);
    return key === undefined ? undefined : ((this.#parsed.value as Data)[key] ?? undefined);
  }

  take(name: string): unknown {
    this.#read.add(name);
    return this.peek(name);
  }

  /** `undefined` where it is absent or blank. */
  text(name: string): string | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    if (typeof value !== "object") return this.#asWritten(value, name).trim() || undefined;
    this.warn(name, `"${name}" is not text, so it is left out`, "put quotes around it");
    return undefined;
  }

  /** The items of a list, or the parts of one text. A record stands for its `name`. */
  list(name: string, separator?: RegExp): string[] {
    const value = this.take(name);
    if (value === undefined) return [];
    if (typeof value === "string" && separator) return tidyList(value.split(separator));
    const texts = (Array.isArray(value) ? value : [value]).flatMap((item, index) => {
      if (Array.isArray(item)) return item.map(String);
      if (isData(item)) return textAt(item, "name", "display_name") ?? [];
      return item === null || item === undefined ? [] : this.#asWritten(item, name, index);
    });
    return tidyList(texts);
  }

  /** Takes the words of YAML 1.1 too, which Jekyll reads. */
  flag(name: string): boolean | undefined {
    const value = this.take(name);
    if (value === undefined || value === "") return undefined;
    if (/^(?:true|yes|on|1)$/i.test(String(value))) return true;
    if (/^(?:false|no|off|0)$/i.test(String(value))) return false;
    throw this.error(name, `"${name}" is neither true nor false`, `write ${name}: true or ${name}: false`);
  }

  unread(): Data {
    return Object.fromEntries(
      Object.entries(this.#parsed.value as Data).filter(([key]) => !this.#read.has(key.toLowerCase())),
    );
  }

  warn(name: string, message: string, hint: string | undefined): void {
    this.#warn(message, this.#details(name, hint));
  }

  error(name: string, message: string, hint: string): SiteError {
    return new SiteError(message, this.#details(name, hint));
  }

  #details(name: string, hint: string | undefined): SiteErrorDetails {
    const span = this.#parsed.locate([this.#written.get(name) ?? name]);
    return { hint, offset: this.#start + (span?.offset ?? 0), length: span?.length };
  }

  /** The title `1.10` and the slug `007` are not meant as numbers. */
  #asWritten(value: unknown, name: string, ...indexes: number[]): string {
    const span = typeof value === "number" && this.#parsed.locate([this.#written.get(name) ?? name, ...indexes]);
    const written = span ? this.#text.slice(span.offset, span.offset + span.length) : "";
    return written && Number(written) === value ? written : String(value);
  }
}

export function tidyList(items: readonly string[]): string[] {
  if (items.length === 0) return [];
  return [...new Set(items.map((item) => item.trim().normalize("NFC")).filter(Boolean))];
}

import { LIMITS } from "../limits.ts";
import { brokenString, habitAt, jsonError, unexpected } from "./json-errors.ts";
import { nestedTooDeep } from "./nesting.ts";
import { addPlace, narrowInteger, type Place, setField } from "./parsed.ts";

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)(?![\w.:-])/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Does what `JSON.parse` cannot: keeps long integers exact, notes places and explains mistakes. */
export class JsonParser {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(place?: Place): unknown {
    const value = this.#value(0, place);
    this.#take(SPACE);
    if (this.#at === this.#text.length) return value;
    throw unexpected(this.#text, this.#at, "nothing after the value", "remove it, or check that the brackets pair up");
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #peek(): string | undefined {
    this.#take(SPACE);
    return this.#text[this.#at];
  }

  #value(depth: number, place: Place | undefined): unknown {
    const first = this.#peek();
    const offset = this.#at;
    let value: unknown;
    if (first === '"') value = this.#string();
    else if (first !== "{" && first !== "[") value = this.#literal();
    else if (depth >= LIMITS.nesting) throw nestedTooDeep("JSON", offset);
    else value = first === "{" ? this.#object(depth + 1, place) : this.#array(depth + 1, place);
    if (place) place.value = { offset, length: this.#at - offset };
    return value;
  }

  #literal(): unknown {
    const start = this.#at;
    if (!this.#take(LITERAL)) throw unexpected(this.#text, start, "a value", "text and dates go in double quotes");
    const written = this.#text.slice(start, this.#at);
    return /^-?\d{16,}$/.test(written) ? narrowInteger(BigInt(written)) : JSON.parse(written);
  }

  #string(): string {
    const start = this.#at++;
    do this.#take(PLAIN_CHARACTERS);
    while (this.#take(ESCAPE));
    if (this.#text[this.#at] !== '"') throw brokenString(this.#text, start, this.#at);
    return JSON.parse(this.#text.slice(start, ++this.#at));
  }

  #array(depth: number, place: Place | undefined): unknown[] {
    const items: unknown[] = [];
    this.#entries("]", () => items.push(this.#value(depth, place && addPlace(place, items.length))));
    return items;
  }

  #object(depth: number, place: Place | undefined): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    this.#entries("}", () => {
      const offset = this.#at;
      if (this.#peek() !== '"') throw unexpected(this.#text, offset, "a key", "a key goes in double quotes");
      const key = this.#string();
      const child = place && addPlace(place, key, { offset, length: this.#at - offset });
      if (this.#peek() !== ":") {
        throw this.#curlyQuoteSince(offset) ?? unexpected(this.#text, this.#at, '":"', "put a colon after the key");
      }
      this.#at++;
      setField(record, key, this.#value(depth, child));
    });
    return record;
  }

  #entries(closer: string, readEntry: () => void): void {
    const opener = this.#at++;
    while (this.#peek() !== closer) {
      const start = this.#at;
      readEntry();
      const end = this.#at;
      if (this.#peek() === closer) break;
      if (this.#peek() !== ",") throw this.#curlyQuoteSince(start) ?? this.#missingSeparator(opener, closer, end);
      const comma = this.#at++;
      if (this.#peek() === closer) throw jsonError("trailing comma", `remove the comma before "${closer}"`, comma);
    }
    this.#at++;
  }

  /** A string closed by a curly quote runs on to the next straight one, and the parser stumbles only there. */
  #curlyQuoteSince(start: number): Error | undefined {
    const found = this.#text.slice(start, this.#at).search(/[“”] *[,:] *"$/);
    return found < 0 ? undefined : habitAt(this.#text, start + found);
  }

  #missingSeparator(opener: number, closer: string, entryEnd: number): Error {
    const [text, at] = [this.#text, this.#at];
    if (at === text.length) return jsonError(`this "${text[opener]}" is never closed`, `add "${closer}"`, opener);
    if (/["{[\d-]/.test(text.charAt(at))) return jsonError("missing comma", "add a comma after this", entryEnd - 1);
    const hint = text[at - 1] === '"' ? 'a quote inside text is written \\"' : "check that the brackets pair up";
    return unexpected(text, at, `"," or "${closer}"`, hint);
  }
}

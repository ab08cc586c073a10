import { readJson } from "@kitchensink/core";

export type Path = readonly (string | number)[];

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** A value on one line, spaced as people write it. */
export function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${oneLine(member)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** JSON text that is changed a value at a time. All other characters stay as they are. */
export class JsonText {
  text: string;

  constructor(text: string) {
    this.text = text;
  }

  get(path: Path): unknown {
    return path.reduce((parent: unknown, step) => Object(parent)[step], readJson(this.text).value);
  }

  /** Replaces a value, or adds it as the last member of its object or the last item of its list. */
  set(path: Path, value: unknown): void {
    if (this.get(path) !== undefined) this.#replace(this.#stretchOf(path), oneLine(value));
    else
      this.#append(path.slice(0, -1), (typeof path.at(-1) === "string" ? `"${path.at(-1)}": ` : "") + oneLine(value));
  }

  /** Adds an item to a list, and the list too where there is none. */
  push(path: Path, value: unknown): void {
    const list = this.get(path);
    if (Array.isArray(list)) this.set([...path, list.length], value);
    else this.set(path, [value]);
  }

  /** Removes a member or an item with its comma. A list that this leaves empty goes too. */
  delete(path: Path): void {
    const parent = path.slice(0, -1);
    const steps = this.#stepsIn(parent);
    const index = steps.indexOf(path.at(-1) ?? "");
    const entries = steps.map((step) => this.#entryOf([...parent, step]));
    const [previous, entry, next] = [entries[index - 1], entries[index], entries[index + 1]];
    if (!entry) return;
    if (previous) this.#replace({ start: previous.end, end: entry.end }, "");
    else if (next) this.#replace({ start: entry.start, end: next.start }, "");
    else if (typeof steps[0] === "number") this.delete(parent);
    else this.#replace(this.#stretchOf(parent), "{}");
  }

  /** The keys or indexes of an object or a list, in the order of the text. */
  #stepsIn(path: Path): (string | number)[] {
    const value = this.get(path);
    const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(Object(value));
    return steps.sort((a, b) => this.#stretchOf([...path, a]).start - this.#stretchOf([...path, b]).start);
  }

  #stretchOf(path: Path, part?: "key"): Stretch {
    const { offset = 0, length = 0 } = readJson(this.text).locate(path, part) ?? {};
    return { start: offset, end: offset + length };
  }

  /** A value, with its key where it has one. */
  #entryOf(path: Path): Stretch {
    return { start: this.#stretchOf(path, "key").start, end: this.#stretchOf(path).end };
  }

  #append(parent: Path, entry: string): void {
    const lastStep = this.#stepsIn(parent).at(-1);
    if (lastStep === undefined) {
      const filled = Array.isArray(this.get(parent)) ? `[${entry}]` : `{ ${entry} }`;
      this.#replace(this.#stretchOf(parent), filled);
      return;
    }
    const { start, end } = this.#entryOf([...parent, lastStep]);
    // Where the last entry has a line of its own, the new one gets the same line end and indent.
    const gap = /(?:\r\n?|\n)[ \t]*$/.exec(this.text.slice(0, start))?.[0] ?? " ";
    this.#replace({ start: end, end }, `,${gap}${entry}`);
  }

  #replace({ start, end }: Stretch, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
  }
}

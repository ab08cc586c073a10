import { decodeText, SiteError } from "@kitchensink/core";
import { readFrontMatter } from "../metadata/front-matter.ts";
import { type Data, readData } from "../metadata/read-data.ts";

/** Every article asks again, so that the cache knows what it rests on. Only a changed file is parsed again. */
const lastParsed = new Map<string, { readonly text: string; readonly value: unknown }>();

/** The files of a site that was made for another generator, by their paths from its folder. Each read is recorded. */
export class SiteFolder {
  /** From the source folder: empty, or ending in `/`. */
  readonly path: string;
  readonly #readFile: (path: string) => Uint8Array | undefined;

  constructor(path: string, readFile: (path: string) => Uint8Array | undefined) {
    this.path = path;
    this.#readFile = readFile;
  }

  text(file: string): string | undefined {
    const bytes = file ? this.#readFile(this.path + file) : undefined;
    return bytes && decodeText(bytes).text;
  }

  /** What a TOML, JSON or YAML file holds. Others get the same value, so do not change it. */
  data(file: string, text = this.text(file)): Promise<unknown> {
    // Jekyll reads the first document only, and many configurations end with a line of hyphens.
    return this.#parsed(file, text, async (whole) => {
      return (await readData(whole.replace(/\n---\s*$/, "\n"), file.slice(file.lastIndexOf(".") + 1))).value;
    });
  }

  /** The front matter of another page. */
  frontMatter(file: string): Promise<Data | undefined> {
    return this.#parsed(file, this.text(file), async (text) => (await readFrontMatter(text, () => {})).keys.all);
  }

  async #parsed<Value>(file: string, text: string | undefined, parse: (text: string) => Promise<Value>) {
    if (!file || text === undefined) return undefined;
    const known = lastParsed.get(this.path + file);
    if (known?.text === text) return known.value as Value;
    try {
      const value = await parse(text);
      lastParsed.set(this.path + file, { text, value });
      return value;
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      const lines = text.slice(0, error.details.offset ?? 0).split("\n");
      const location = { file: this.path + file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
      throw new SiteError(error.message, { hint: error.details.hint, location });
    }
  }
}

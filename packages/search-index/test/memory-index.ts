import { type Page, preparePage, updateIndex } from "../src/index.ts";
import { openIndex, type SearchOptions } from "../src/reader.ts";

type DatedPage = Page & { readonly date?: string };

export function page(url: string, text: string, more: Partial<DatedPage> = {}): DatedPage {
  return { url, title: "", language: "en", group: "", sections: [{ id: "", heading: "", text }], ...more };
}

/** An index whose files are in memory, and which notes what is prepared, written and fetched. */
export class MemoryIndex {
  readonly files = new Map<string, Buffer>();
  prepared = new Set<string>();
  written: string[] = [];
  fetched: string[] = [];
  #indexed = new Map<string, Page>();

  static async of(pages: readonly Page[]) {
    return new MemoryIndex().update(pages);
  }

  async update(pages: readonly DatedPage[]) {
    [this.prepared, this.written] = [new Set(), []];
    const inputs = pages.map((one) => ({
      url: one.url,
      date: one.date,
      isChanged: this.#indexed.get(one.url) !== one,
      prepared: () => this.prepared.add(one.url) && preparePage(one),
    }));
    for await (const { path, contents } of updateIndex(inputs, (path) => this.files.get(path))) {
      if (contents === undefined) this.files.delete(path);
      else this.files.set(path, Buffer.from(contents));
      this.written.push(path);
    }
    this.#indexed = new Map(pages.map((one) => [one.url, one]));
    return this;
  }

  open() {
    const read = async (path: string) => this.fetched.push(path) && this.files.get(path);
    const importModule = async (path: string) =>
      import(`data:text/javascript;base64,${(await read(path)).toString("base64")}`);
    return openIndex({ read, importModule });
  }

  async matches(query: string, options?: SearchOptions) {
    return Promise.all((await (await this.open()).search(query, options)).map((result) => result.load()));
  }

  async urls(query: string, options?: SearchOptions) {
    return (await this.matches(query, options)).map(({ url }) => url);
  }
}

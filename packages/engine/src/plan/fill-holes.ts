import {
  type Diagnostic,
  type Heading,
  type Html,
  readHtml,
  renderFlow,
  renderMarkup,
  type Site,
  SiteError,
  scanTags,
} from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import { findHeadings, mergeHeadings } from "../load/drawn-headings.ts";
import type { Hole } from "../load/records.ts";
import { findReferences, mapHtml } from "../load/references.ts";
import { addBasePath, removeBasePath } from "../load/shown-markup.ts";
import { UniqueIds } from "../load/unique-ids.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Mount } from "../setup/setup.ts";
import type { ArticleEntry, MountContents } from "./mount-contents.ts";

/** What filling the holes of one mount works with. */
interface HoleTools {
  readonly runner: PluginRunner;
  readonly mount: Mount;
  readonly site: Site;
  readonly diagnostics: Diagnostic[];
}

/** Draws the parts of one article that depend on the whole site. The article's record stays as it is. */
class HoleFiller {
  readonly #entry: ArticleEntry;
  readonly #tools: HoleTools;
  readonly #filled = new Map<string, string>();
  readonly #headings: Heading[] = [];
  #ids: UniqueIds | undefined;

  constructor(entry: ArticleEntry, tools: HoleTools) {
    this.#entry = entry;
    this.#tools = tools;
  }

  fillSummary(): void {
    const { article } = this.#entry;
    article.summary = this.#fillIn(article.summary);
  }

  fillRest(): void {
    const entry = this.#entry;
    const { article } = entry;
    article.flow = this.#fillIn(article.flow);
    article.ext = this.#fillIn(article.ext);
    entry.slots = this.#fillIn(entry.slots);
    if (this.#headings.length === 0) return;
    const inOutline = new Set([...article.facts.headings, ...this.#headings].map(({ id }) => id));
    const drawn = findHeadings(renderFlow(article.flow), () => "").headings.filter(({ id }) => inOutline.has(id));
    article.facts = { ...article.facts, ...mergeHeadings(article.facts, drawn) };
  }

  #fillIn<Data>(data: Data): Data {
    return mapHtml(data, (html): Html => {
      if (!html.holes) return html;
      return { ...html, holes: Object.fromEntries(Object.keys(html.holes).map((key) => [key, this.#markupOf(key)])) };
    });
  }

  #markupOf(key: string): string {
    const known = this.#filled.get(key);
    if (known !== undefined) return known;
    // Raw HTML can imitate a hole's mark, even inside that very hole.
    this.#filled.set(key, "");
    const hole = this.#entry.holes?.[Number(key)];
    const { markup, headings } = findHeadings(hole ? this.#draw(this.#fillIn(hole)) : "", (id) => this.#uniqueId(id));
    this.#headings.push(...headings);
    this.#filled.set(key, markup);
    return markup;
  }

  #draw({ header, data, label, content, location }: Hole): string {
    const { runner, mount, site, diagnostics } = this.#tools;
    const { definition: type, provider = "" } = mount.registry.sectionTypes.get(header) ?? {};
    const { basePath } = runner.setup;
    const context = { site, article: this.#entry.article, label, content };
    try {
      if (!type?.fill) throw new SiteError(`"${header}" is defined in a file, so it cannot have a "fill"`);
      const markup = runner.stopwatch.time(provider, () => renderMarkup(type.fill?.(data, context)));
      return addBasePath(this.#resolveLinks(removeBasePath(markup, basePath)), basePath);
    } catch (error) {
      diagnostics.push(...diagnose(error, provider, () => location));
      return "";
    }
  }

  /** What `fill` draws may name sources, pages and terms, as what `render` draws may. */
  #resolveLinks(markup: string): string {
    const { mount, site } = this.#tools;
    const links = Object.keys(findReferences(markup, mount.registry, true) ?? {});
    const resolved = links.map((link) => [link, { url: site.resolve(link, this.#entry.article) ?? "" }]);
    return readHtml({ $html: markup, references: Object.fromEntries(resolved) });
  }

  #uniqueId(wanted: string): string {
    if (!this.#ids) {
      const attributes = scanTags(renderFlow(this.#entry.article.flow)).flatMap((tag) => tag.attributes);
      const used = attributes.filter(({ name }) => name === "id").map(({ value }) => value);
      this.#ids = new UniqueIds([...(this.#tools.mount.registry.layout.definition.reservedIds ?? []), ...used]);
    }
    return this.#ids.take(wanted);
  }
}

/** Calls the `fill` of each section and directive that has one. Summaries come first, since other holes may show them. */
export function fillHoles(
  runner: PluginRunner,
  contents: readonly MountContents[],
  planners: readonly { readonly site: Site }[],
  diagnostics: Diagnostic[],
): void {
  const mounts = contents.map(({ mount, articles }) => {
    const tools = { runner, mount, site: planners[mount.index]?.site as Site, diagnostics };
    return { mount, fillers: articles.filter(({ holes }) => holes).map((entry) => new HoleFiller(entry, tools)) };
  });
  for (const step of ["fillSummary", "fillRest"] as const) {
    for (const { mount, fillers } of mounts) for (const filler of fillers) runner.within(mount, () => filler[step]());
  }
}

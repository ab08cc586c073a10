import { resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Diagnostic } from "@kitchensink/core";
import type { EditorSite } from "@kitchensink/engine/editor";
import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import { Article, type Project } from "../article/article.ts";
import { linksToDrafts } from "../features/draft-links.ts";
import type { SiteToOpen } from "../options.ts";
import type { OpenFiles } from "../text/open-files.ts";
import { type LoadedSite, loadSite } from "./load-site.ts";
import { isInside, pathFrom } from "./paths.ts";
import { inWords, PublishedDiagnostics } from "./published-diagnostics.ts";

/** An editor asks for completions just after it sends a keystroke. This lets that in before the site is planned. */
const PAUSE_MILLISECONDS = 2;

/** One site that has open files. It follows their changes, and keeps the editor's diagnostics up to date. */
export class EditedSite {
  readonly #resolve: () => Promise<SiteToOpen>;
  readonly #connection: Connection;
  readonly #files: OpenFiles;
  readonly #published: PublishedDiagnostics;
  #loaded: Promise<LoadedSite>;
  /** The paths that have changed since the last update. `all` is for when any may have. */
  #pending: Set<string> | "all" | undefined;
  #updating: Promise<void> | undefined;

  constructor(resolveSite: () => Promise<SiteToOpen>, connection: Connection, files: OpenFiles) {
    this.#resolve = resolveSite;
    this.#connection = connection;
    this.#files = files;
    this.#published = new PublishedDiagnostics(connection, files);
    this.#loaded = this.#load();
  }

  /** The site as it was last planned, which is soon enough for completion. */
  async project(): Promise<Project> {
    return { site: (await this.#loaded).site, files: this.#files };
  }

  /** The site once it has caught up with every change. */
  async settledProject(): Promise<Project> {
    await this.#updating;
    return this.project();
  }

  async holds(path: string): Promise<boolean> {
    return (await this.project()).site.sourceFolders.some((folder) => isInside(folder, path));
  }

  /** Whether a change that a watcher saw can matter. A build writes thousands of files that do not. */
  async minds(path: string): Promise<boolean> {
    const { site, outputs, setupFiles } = await this.#loaded;
    const isOutput = outputs.some((folder) => isInside(folder, path) && !isInside(folder, site.srcDir));
    return setupFiles.includes(path) || !(isOutput || /[\\/](?:\.git|node_modules)[\\/]/.test(path));
  }

  /** Says that these paths have changed; with no list, that any may have. Changes that come in a row are one update. */
  changed(paths?: readonly string[]): void {
    this.#pending = !paths || this.#pending === "all" ? "all" : new Set([...(this.#pending ?? []), ...paths]);
    this.#updating ??= this.#catchUp();
  }

  async close(): Promise<void> {
    await (await this.settledProject()).site.close();
  }

  async #load(): Promise<LoadedSite> {
    const loaded = await loadSite(await this.#resolve(), this.#files.unsaved);
    const [fault] = loaded.conceal(loaded.setupFaults ?? []).filter(({ severity }) => severity === "error");
    const message = `Kitchen Sink does not check this site, and knows only its default sections: ${fault && inWords(fault)}`;
    if (fault)
      void this.#connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    return loaded;
  }

  async #catchUp(): Promise<void> {
    do {
      await delay(PAUSE_MILLISECONDS);
      const changes = this.#pending;
      this.#pending = undefined;
      await this.#update(changes === "all" ? undefined : [...(changes ?? [])]).catch((error) =>
        this.#connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error)),
      );
    } while (this.#pending);
    this.#updating = undefined;
  }

  async #update(changes: readonly string[] | undefined): Promise<void> {
    const before = await this.#loaded.catch(() => undefined);
    if (before?.isCurrent()) {
      if (changes && !before.setupFaults) await this.#answerEarly(before, changes);
      await before.site.refresh(changes);
    } else {
      this.#loaded = this.#load();
      await before?.site.close();
    }
    const loaded = await this.#loaded;
    const { site, setupFaults } = loaded;
    const sources = this.#openSources(site);
    await this.#publish(
      loaded,
      sources,
      setupFaults ?? (await this.#addDraftLinks(await site.diagnose(sources), sources)),
    );
  }

  /** To plan a large site takes a tenth of a second, and most keystrokes can be answered without. */
  async #answerEarly(loaded: LoadedSite, changes: readonly string[]): Promise<void> {
    const sources = this.#openSources(loaded.site);
    const found = await loaded.site.diagnoseEdits(changes, sources);
    if (found) await this.#publish(loaded, sources, await this.#addDraftLinks(found, sources));
  }

  #openSources({ sourceFolders, srcDir }: EditorSite): string[] {
    const open = [...this.#files.unsaved.keys()].filter((path) => sourceFolders.some((one) => isInside(one, path)));
    return open.map((path) => pathFrom(srcDir, path));
  }

  async #publish(
    { site, conceal }: LoadedSite,
    sources: readonly string[],
    found: readonly Diagnostic[],
  ): Promise<void> {
    const open = sources.map((source) => resolve(site.srcDir, source));
    // Findings about text that has changed meanwhile would be at the wrong lines.
    if (!this.#pending) await this.#published.replace(conceal(found), open);
  }

  async #addDraftLinks(found: readonly Diagnostic[], sources: readonly string[]): Promise<Diagnostic[]> {
    const project = await this.project();
    const all = project.site.mounts()[0]?.all ?? [];
    const drafts = new Set(all.filter(({ status }) => status === "Draft").map(({ source }) => source));
    const diagnostics = [...found];
    for (const source of drafts.size > 0 ? sources : []) {
      await project.site.within(source, async () => {
        const article = await Article.read(project, source);
        if (article) diagnostics.push(...linksToDrafts(article, drafts));
      });
    }
    return diagnostics;
  }
}

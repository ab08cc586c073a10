import type { Contents } from "../content/contents.ts";
import type { Location } from "../diagnostics/diagnostic.ts";
import type { Rendered, RenderRule } from "./renderer.ts";
import type { TargetKind } from "./target-kinds.ts";

/** What sitemaps, search and previews know of any target. A layout may add to it. */
export interface TargetSummary {
  readonly title?: string | undefined;
  /** What sort of output the target is. Other plugins decide by it whether to list the target. */
  readonly kind?: TargetKind | (string & {}) | undefined;
  /** When it was published, as an ISO 8601 instant. */
  readonly date?: string | undefined;
  /** Keeps a page out of sitemaps and search. */
  readonly unlisted?: boolean | undefined;
}

/** One output of a site. */
export interface Target<Summary extends TargetSummary = TargetSummary> {
  /** The URL path, percent-encoded, without the base path. One that ends in `/` is that folder's `index.html`. */
  readonly destination: string;
  readonly productionRule: ProductionRule;
  readonly summary: Summary;
  /** Gives way to another target with this URL. */
  readonly fallback?: boolean | undefined;
  /**
   * Says that the URL differs from another target's only by letter case, on purpose. Such a target is written only
   * where the output folder's disk can hold both files.
   */
  readonly caseVariant?: boolean | undefined;
  /** The file that errors should name, from the site's source folder. */
  readonly source?: string | undefined;
}

/** The production rule that `copy` makes. */
export interface CopyRule {
  readonly kind: "copy";
  readonly from: Contents | URL;
}

/** A program to run, with its arguments and its standard input. */
export interface Command {
  readonly cmd: string;
  readonly args: readonly string[];
  readonly stdin?: Contents | undefined;
  /** Where the site asks for it. */
  readonly origin?: Location | undefined;
}

/** The production rule that `command` makes. */
export interface CommandRule extends Command {
  readonly kind: "command";
}

/** Runs at every build, on the main thread. */
export type FunctionRule = () => Rendered | Promise<Rendered>;

/** A target of the whole site, in any mount. */
export interface IndexEntry {
  readonly destination: string;
  readonly summary: TargetSummary;
  readonly source: string | undefined;
  /** The prefix of its mount. */
  readonly mount: string;
}

/** A production rule that needs no list of the other targets. */
export type DirectRule = RenderRule | CopyRule | CommandRule | FunctionRule;

/** The production rule that `fromIndex` makes. */
export interface IndexRule {
  readonly kind: "index";
  readonly build: (entries: readonly IndexEntry[]) => DirectRule;
  /** Set by `deferred`, whose `build` needs no entries. */
  readonly isDeferred?: boolean;
}

/** How the bytes of a target are made. */
export type ProductionRule = DirectRule | IndexRule;

/** The output is this text, these stored bytes, or this file of a package. */
export function copy(from: Contents | URL): CopyRule {
  return { kind: "copy", from };
}

/** The output is what a program prints. It runs at every build, without a shell. */
export function command(run: Command): CommandRule {
  return { kind: "command", ...run };
}

/** For a target that lists the others: `build` is called once all destinations and summaries are known. */
export function fromIndex(build: IndexRule["build"]): IndexRule {
  return { kind: "index", build };
}

/**
 * A rule whose props are made on demand. A server then makes them only when the target is asked for, not at each save.
 *
 * @example
 * { destination: "/graph.json", productionRule: deferred(() => Graph(linksOf(site))), summary: { kind: "data" } }
 */
export function deferred(build: () => DirectRule): IndexRule {
  return { kind: "index", build: () => build(), isDeferred: true };
}

/** Whether a destination is an HTML page. */
export function isPage(destination: string): boolean {
  return destination.endsWith("/") || /\.html?$/i.test(destination);
}

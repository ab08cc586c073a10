import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { decodePath, isPage, nearest } from "@kitchensink/core";
import { proxiedPrefixes } from "../deprecated/plugin-keys.ts";
import { isInside, staysInside } from "../files/paths.ts";
import { finishSteps } from "../finish/finish-steps.ts";
import type { Plan } from "../plan/plan.ts";
import { fileOf, type PlannedTarget } from "../plan/planned-target.ts";
import type { Setup } from "../setup/setup.ts";
import type { PageFacts } from "./inspect-page.ts";

export interface LinkFault {
  readonly problem: string;
  readonly hint: string;
}

/** Fragments that browsers or scripts give a meaning of their own. */
const NEEDS_NO_ID = /^(?:top$|$|[/!]|:~:)/i;
const PLAIN_ROOTED = /^(?:\/[\w~%-][\w.~%-]*)+$/;

/** URL prefixes that something other than a target answers. */
function foreignPrefixes(setup: Setup): string[] {
  return [...proxiedPrefixes(setup.settings), ...finishSteps(setup).map(({ definition }) => definition.prefix)];
}

/** Follows links as a browser would, among the targets of every mount. */
export class LinkChecker {
  readonly #plan: Plan;
  readonly #pages: ReadonlyMap<PlannedTarget, PageFacts>;
  readonly #basePath: string;
  readonly #foreignPrefixes: readonly string[];
  /** Where the output folder holds the sources, it holds its owner's assets too. */
  readonly #projectFolder: string | undefined;
  readonly #verdicts = new Map<string, LinkFault | undefined>();
  readonly #idSets = new Map<PageFacts, ReadonlySet<string>>();

  constructor(setup: Setup, plan: Plan, pages: ReadonlyMap<PlannedTarget, PageFacts>) {
    const { options, build, basePath } = setup;
    this.#plan = plan;
    this.#pages = pages;
    this.#basePath = basePath;
    this.#foreignPrefixes = foreignPrefixes(setup);
    const outDir = options.outDir && resolve(options.outDir);
    this.#projectFolder = outDir && isInside(outDir, build.srcDir) ? outDir : undefined;
  }

  faultOf(link: string, page: PlannedTarget): LinkFault | undefined {
    if (link.startsWith("#")) return this.#anchorFault(link.slice(1), page);
    if (!link.startsWith("/")) return this.#follow(link, page.destination);
    // Such a link leads to the same place from every page, and most of them are on every page.
    if (!this.#verdicts.has(link)) this.#verdicts.set(link, this.#follow(link, page.destination));
    return this.#verdicts.get(link);
  }

  /** Whether a link from the root of the host leads somewhere. */
  answers(link: string): boolean {
    return this.#follow(link, "/") === undefined;
  }

  #follow(link: string, from: string): LinkFault | undefined {
    const base = `http://site.invalid${this.#basePath}${from}`;
    if (!PLAIN_ROOTED.test(link) && !URL.canParse(link, base)) return { problem: "is not a URL", hint: "correct it" };
    const { pathname, hash } = PLAIN_ROOTED.test(link) ? { pathname: link, hash: "" } : new URL(link, base);
    // The rest of the host is another site's.
    if (!`${pathname}/`.startsWith(`${this.#basePath}/`)) return undefined;
    const path = pathname.slice(this.#basePath.length) || "/";
    const file = fileOf(path);
    const target = this.#plan.at(file) ?? this.#plan.at(`${file}/index.html`) ?? this.#plan.at(`${file}.html`);
    if (target) return this.#anchorFault(hash.slice(1), target);
    if (this.#foreignPrefixes.some((prefix) => path.startsWith(prefix))) return undefined;
    if (this.#projectFolder && staysInside(file) && existsSync(join(this.#projectFolder, file))) return undefined;
    const alike = this.#plan.atAnyCase(file);
    const hint = alike ? `did you mean ${alike.destination}?` : "correct it, or add the file; a draft is not published";
    return { problem: "leads to nothing that the site publishes", hint };
  }

  #anchorFault(fragment: string, target: PlannedTarget): LinkFault | undefined {
    const facts = NEEDS_NO_ID.test(fragment) ? undefined : this.#pages.get(target);
    if (!facts || !isPage(target.destination) || target.entry.summary.kind === "redirect") return undefined;
    const ids = this.#idSets.get(facts) ?? new Set(facts.ids);
    this.#idSets.set(facts, ids);
    const id = decodePath(fragment);
    if (ids.has(id) || ids.has(fragment)) return undefined;
    const meant = nearest(id, ids);
    const hint = meant ? `did you mean "#${meant}"?` : "link to a heading that the page has";
    return { problem: `names an anchor that ${target.destination} does not have`, hint };
  }
}

import { type Diagnostic, decodePath } from "@kitchensink/core";
import { locationIn } from "../diagnostics/position.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { Setup } from "../setup/setup.ts";
import { findMentions, type Mention } from "./find-in-source.ts";
import { isStylesheet, type PageFacts } from "./inspect-page.ts";
import type { LinkChecker } from "./link-checker.ts";
import { sourceText } from "./source-text.ts";

interface Finding {
  readonly url: string;
  readonly message: string;
  readonly hint: string;
  readonly grouped?: string;
  /** Tells a mention that is at fault from one that is not, by the text around it. */
  readonly isAtFault?: (text: string, mention: Mention) => boolean;
  /** It may be meant, unless the page's own source shows otherwise. */
  readonly needsMention?: boolean;
}

/** `![](photo.jpg)` lacks its text, while `alt=""` says that a picture is decoration. */
function lacksText(text: string, { offset }: Mention): boolean {
  return /!\[\s*\]\(\s*<?[^\s)]*$/.test(text.slice(Math.max(0, offset - 300), offset));
}

function findingsOf(page: PlannedTarget, facts: PageFacts, checker: LinkChecker): Finding[] {
  const findings: Finding[] = [];
  for (const [what, urls] of [
    ["link", facts.links],
    ["image", facts.images],
  ] as const) {
    for (const url of urls) {
      const fault = checker.faultOf(url, page);
      if (fault) findings.push({ url, message: `the ${what} "${decodePath(url)}" ${fault.problem}`, hint: fault.hint });
    }
  }
  for (const { url, hasEmptyAlt } of facts.undescribed) {
    const message = `the image "${decodePath(url).slice(0, 200)}" has no alt text`;
    const hint = 'say what it shows; for decoration, write an <img> with alt=""';
    const finding = { url, message, hint, grouped: "no alt text" };
    findings.push(hasEmptyAlt ? { ...finding, isAtFault: lacksText, needsMention: true } : finding);
  }
  return findings;
}

/** Broken links and undescribed images, each at the line of the source that wrote it. */
export function checkPages(
  setup: Setup,
  pages: readonly (readonly [PlannedTarget, PageFacts])[],
  checker: LinkChecker,
  parts: readonly string[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const placed = new Set<string>();
  const unplaced = new Map<string, readonly [Finding, PlannedTarget]>();

  function place(finding: Finding, source: string, text: string): boolean {
    const { url, message, hint, grouped, isAtFault } = finding;
    const mentions = findMentions(text, url, setup.basePath).filter((mention) => isAtFault?.(text, mention) ?? true);
    for (const { offset, length } of mentions) {
      diagnostics.push({
        severity: "error",
        message,
        hint,
        grouped,
        location: locationIn(source, text, offset, length),
      });
      placed.add(message);
    }
    return mentions.length > 0;
  }

  for (const [page, facts] of pages) {
    const findings = findingsOf(page, facts, checker);
    const text = findings.length > 0 && page.source ? sourceText(setup, page.source) : "";
    for (const finding of findings) {
      if (place(finding, page.source ?? "", text) || finding.needsMention) continue;
      if (!unplaced.has(finding.message)) unplaced.set(finding.message, [finding, page]);
    }
  }
  // What a frame, a component or a listing repeats on many pages is reported once.
  const pending = [...unplaced.values()].filter(([{ message }]) => !placed.has(message));
  for (const part of pending.length > 0 ? parts : []) {
    const text = sourceText(setup, part);
    for (const [finding] of pending) place(finding, part, text);
  }
  for (const [{ message, hint, grouped }, { destination, source }] of pending) {
    if (placed.has(message)) continue;
    const location = source ? { file: source } : undefined;
    const where = isStylesheet(destination) ? "in the stylesheet" : "on the page";
    diagnostics.push({ severity: "error", message: `${message}, ${where} ${destination}`, hint, grouped, location });
  }
  return diagnostics;
}

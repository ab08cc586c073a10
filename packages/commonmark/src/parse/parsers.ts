import type { MarkdownIt } from "markdown-it";
import { drawnBy } from "../directives/tokens.ts";
import { takeParagraphShortcut } from "../fast/paragraphs.ts";
import { takeShortcuts } from "../fast/shortcuts.ts";
import type { CommonmarkRule } from "../rule.ts";
import { Parser } from "./markdown-it.ts";
import { limitNesting } from "./nesting.ts";

/** The parser for one list of rules, and the way to those for longer lists. */
interface Branch {
  parser?: Promise<MarkdownIt>;
  readonly next: WeakMap<CommonmarkRule, Branch>;
}

const root: Branch = { next: new WeakMap() };

/** A parser with these rules alone, so a text pays for no syntax that it does not use. Each is made once. */
export function parserWith(rules: readonly CommonmarkRule[]): Promise<MarkdownIt> {
  let branch = root;
  for (const rule of rules) {
    let next = branch.next.get(rule);
    if (!next) {
      next = { next: new WeakMap() };
      branch.next.set(rule, next);
    }
    branch = next;
  }
  branch.parser ??= createParser(rules);
  return branch.parser;
}

async function createParser(rules: readonly CommonmarkRule[]): Promise<MarkdownIt> {
  const parser = new Parser("commonmark");
  // Writers may use raw HTML, so refusing some kinds of link would protect nobody.
  parser.validateLink = () => true;
  takeShortcuts(parser);
  limitNesting(parser);
  parser.renderer.rules.directive = (tokens, index) => {
    const html = drawnBy(tokens[index])?.html ?? "";
    return html && tokens[index]?.block ? `${html}\n` : html;
  };
  for (const rule of rules) await rule.setup?.(parser);
  takeParagraphShortcut(parser);
  return parser;
}

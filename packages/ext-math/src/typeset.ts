import type { CommonmarkEnv, Token } from "@kitchensink/commonmark";
import { escapeHtml, SiteError } from "@kitchensink/core";
import { mathAssets } from "./assets.ts";
import { readableText } from "./readable-text.ts";

export type Macros = Readonly<Record<string, string>>;

function* formulas(tokens: readonly Token[]): Generator<{ token: Token; line: number; isInHeading: boolean }> {
  let line = 0;
  for (const [index, token] of tokens.entries()) {
    line = token.map?.[0] ?? line;
    const isInHeading = tokens[index - 1]?.type === "heading_open";
    if (token.type === "fence" && token.info.trim() === "math") Object.assign(token, { type: "math", markup: "$$" });
    for (const inner of token.children ?? [token]) if (inner.type === "math") yield { token: inner, line, isInHeading };
  }
}

/** Tokens know their block's line alone, so the formula's faulty line is looked for from there. */
function offsetOf(tex: string, position: number, source: string, blockLine: number): number {
  const blockStart = source.split("\n", blockLine).reduce((offset, text) => offset + text.length + 1, 0);
  const lineStart = tex.slice(0, position).lastIndexOf("\n") + 1;
  const found = source.indexOf(tex.slice(lineStart).split("\n", 1)[0] ?? "", blockStart);
  return found < 0 ? blockStart : found + position - lineStart;
}

function explain(error: unknown, tex: string, source: string, blockLine: number): SiteError {
  const { message, position = 0 } = error as Error & { position?: number };
  const reason =
    error instanceof RangeError ? "it is nested too deeply" : message.replace(/ at (?:position|end of).*/s, "");
  return new SiteError(`this formula cannot be read: ${reason.trim()}`, {
    offset: offsetOf(tex, Math.min(position, tex.trimEnd().length - 1), source, blockLine),
    hint: "write \\$ for a plain dollar sign; the commands are listed at https://temml.org/docs/en/supported",
  });
}

/**
 * Gives each formula its MathML. Its `content` stays TeX, which is what search and summaries show. In a heading or a
 * line that stands for one, it becomes readable text, for outlines and titles. `isLenient` is for formulas that were
 * written for another typesetter.
 */
export async function typeset(
  tokens: readonly Token[],
  env: CommonmarkEnv,
  given: Macros,
  isLenient = false,
): Promise<void> {
  const { page, source } = env;
  const found = [...formulas(tokens)];
  if (found.length === 0) return;
  const { default: temml } = await import("temml");
  // Temml writes each \gdef here, so it holds for the rest of the page and for no other.
  const macros = page.memo(typeset, () => ({ ...given }));
  const errors: SiteError[] = [];
  for (const { token, line, isInHeading } of found) {
    const displayMode = token.markup === "$$";
    try {
      // With `wrap`, a long formula in a line breaks after its operators, as the text around it does.
      const options = { displayMode, macros, wrap: "tex", throwOnError: true } as const;
      const mathml = temml.renderToString(token.content, options);
      token.meta = { mathml, tex: token.content };
      if (isInHeading || env.options.inline) token.content = readableText(mathml);
    } catch (error) {
      const fault = explain(error, token.content, source, line);
      if (!isLenient) errors.push(fault);
      else {
        page.warn(`${fault.message}, so it is shown as code`, { hint: fault.details.hint, grouped: "unread formulas" });
        Object.assign(token, token.block ? { type: "code_block" } : { type: "code_inline", tag: "code" });
      }
    }
  }
  if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors);
  for (const files of mathAssets()) page.useAssets(files);
}

export function drawFormula({ meta, markup, block }: Token): string {
  const mathml = `<math alttext="${escapeHtml(String(meta?.tex).trim())}"${String(meta?.mathml).slice("<math".length)}`;
  if (markup !== "$$") return mathml;
  // A wide formula scrolls, so the keyboard must be able to reach it.
  const tag = block ? "div" : "span";
  return `<${tag} class="math-display" tabindex="0">${mathml}</${tag}>${block ? "\n" : ""}`;
}

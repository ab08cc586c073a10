import { type DirectiveToWrite, writeDirective } from "@kitchensink/commonmark";
import { type Awaitable, readText } from "@kitchensink/core";
import type { ArticleToTranslate } from "../readers/reader.ts";
import { parseShortcodes, type Shortcode, type ShortcodeSyntax } from "./parse.ts";

/** A shortcode as a translation meets it. */
export interface Call extends Pick<Shortcode, "name" | "named" | "positional"> {
  /** What stands between its tags, already translated. */
  readonly inner: string | undefined;
  /** What precedes it on its line. */
  readonly before: string;
  readonly article: ArticleToTranslate;
}

/** Gives text for the body, or a directive. `undefined` declines. */
export type Translation = (call: Call) => Awaitable<string | DirectiveToWrite | undefined>;
export type Translations = Readonly<Record<string, Translation>>;

export interface ShortcodeDialect {
  readonly syntax: ShortcodeSyntax;
  /** Those that come with the generator. */
  readonly builtIn: Translations;
  /** Those that many sites and themes define, and that mostly mean the same. Using one is a guess, which is reported. */
  readonly usual: Translations;
}

const LONGEST_INDENT = 80;

/** The first positional argument is the label, and all of them are in `args`. */
function sameName({ name, named, positional, inner }: Call): DirectiveToWrite {
  const attributes = positional.length > 1 ? { ...named, args: positional } : named;
  return { key: name.toLowerCase(), label: positional[0]?.toString(), attributes, content: inner };
}

async function translateCall(call: Call, dialect: ShortcodeDialect, warn: (message: string) => void) {
  const { name, article } = call;
  const { directives } = article.context;
  const kind = /^[a-z][\w-]*$/i.test(name) ? directives.describe(name) : undefined;
  if (kind && !kind.isDefault) return sameName(call);
  async function from(table: Translations): Promise<Awaited<ReturnType<Translation>>> {
    const result = Object.hasOwn(table, name) ? await table[name]?.(call) : undefined;
    return typeof result === "object" && !directives.has(result.key) ? undefined : result;
  }
  const builtIn = await from(dialect.builtIn);
  if (builtIn !== undefined) return builtIn;
  const usual = await from(dialect.usual);
  if (usual !== undefined) warn(`the shortcode "${name}" is not run, and is read as most themes mean it`);
  else if (!kind) warn(`the shortcode "${name}" is unknown, so it stays as text`);
  return usual ?? (kind && sameName(call));
}

/** A block directive needs lines of its own, and a blank one to part it from any HTML around it. */
function place(directive: DirectiveToWrite, before: string, after: string): string {
  const { content, label } = directive;
  const isAlone = /^[\s>]*$/.test(before) && !after.trim();
  if (!isAlone && !content?.includes("\n") && !(content && label)) {
    return writeDirective({ ...directive, label: content ?? label, content: undefined, inline: true });
  }
  const indent = /^[\s>]*/.exec(before)?.[0] ?? "";
  const inner = content === undefined ? undefined : indent + content.replace(/^[\s>]*\n[ \t>]{0,3}|^ +|\s+$/g, "");
  const lines = writeDirective({ ...directive, content: inner }).replace(/\n(?=:+$)/, `\n${indent}`);
  return `\n${isAlone ? "" : "\n"}${indent}${lines}\n${indent}${isAlone ? "" : `\n${indent}`}`;
}

/** Turns a body's shortcodes into directives and Markdown. Any that is unknown stays, with a warning for its name. */
export function translateShortcodes(
  body: string,
  article: ArticleToTranslate,
  dialect: ShortcodeDialect,
): Promise<string> {
  const { context, bodyStart, format } = article;
  const text = (start: number, end: number): string => body.slice(start, end).replace(dialect.syntax.escaped, "$1$2$3");

  async function translateOne(shortcode: Shortcode): Promise<string> {
    const { name, start, openEnd, closeStart, end, children } = shortcode;
    const inner = closeStart === undefined ? undefined : await translateAll(children, openEnd, closeStart);
    const before = body.slice(Math.max(0, start - LONGEST_INDENT), start).replace(/.*\n/s, "");
    const after = body.slice(end, end + LONGEST_INDENT);
    const hint = `to draw it yourself, write _components/${name}.mustache`;
    const warn = (message: string): void =>
      context.warn(message, { hint, offset: bodyStart + start, length: openEnd - start, grouped: true });
    const result = await translateCall({ ...shortcode, inner, before, article }, dialect, warn);
    if (result === undefined) return body.slice(start, openEnd) + (inner ?? "") + body.slice(closeStart ?? end, end);
    // A block of HTML or code would take in the lines after it, up to a blank one.
    if (typeof result === "string")
      return /^\s*(?:<figure|```)/.test(result) && /^ *\n? *\S/.test(after) && !before.includes("|")
        ? `${result}\n`
        : result;
    if (context.directives.describe(result.key)?.isDefault) context.directives.tolerate(result.key);
    const directive = place(result, before, after.replace(/\n.*/s, ""));
    return format === "html" ? readText((await context.prose(directive, { plain: true })).html.$html) : directive;
  }

  async function translateAll(shortcodes: readonly Shortcode[], start: number, end: number): Promise<string> {
    let result = "";
    let copied = start;
    for (const shortcode of shortcodes) {
      result += text(copied, shortcode.start) + (await translateOne(shortcode));
      copied = shortcode.end;
    }
    return result + text(copied, end);
  }
  return translateAll(parseShortcodes(body, dialect.syntax), 0, body.length);
}

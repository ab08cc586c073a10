import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { SiteError } from "../diagnostics/site-error.ts";
import { LIMITS } from "../limits.ts";
import { nestedTooDeep } from "./nesting.ts";
import { addPlace, narrowInteger, type Parsed, type Place, type Span, setField, withPlaces } from "./parsed.ts";

/** How `readYaml` treats a fault that it could pass over. */
export interface YamlOptions {
  /** Takes the error for a key that is set twice, and the last value then counts. Default: the error is thrown. */
  readonly onRepeatedKey?: ((error: SiteError) => void) | undefined;
}

const MAX_ALIASED_VALUES = 1_000_000;

const QUOTE_IT = 'put quotes around text that holds ": " or starts with a symbol';
const HINTS: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "indent with spaces",
  BAD_INDENT: "line up the items of one list or mapping, and close every bracket",
  MISSING_CHAR: 'close every quote and bracket, and put ": " after each key',
  BAD_DQ_ESCAPE: "write a backslash as \\\\, or use single quotes",
};

export function parseYaml(text: string, { onRepeatedKey = refuse }: YamlOptions): Parsed {
  // The library's own check for repeated keys takes quadratic time.
  const options = { intAsBigInt: true, uniqueKeys: false, resolveKnownTags: false };
  const [first, second] = new Composer({ ...options, schema: "core" }).compose(syntaxOf(text), true, text.length);
  const { contents = null, errors = [] } = first ?? {};
  if (errors[0]) throw pastingError(text, errors[0].pos[0]) ?? syntaxError(errors[0]);
  if (second) {
    const details = { hint: 'remove the "---" line', offset: second.range[0], length: 3 };
    throw new SiteError("invalid YAML: more than one document", details);
  }
  const value = new Converter(onRepeatedKey).value(contents, 0);
  return withPlaces(value, (root) => new Converter().value(contents, 0, root));
}

/** The library's later stages recurse, and running out of stack there can kill the process. This stops before them. */
function* syntaxOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document, and the scalar that is being read.
    if (parser.stack.length > LIMITS.nesting + 2) throw nestedTooDeep("YAML", parser.stack.at(-2)?.offset ?? 0);
  }
  yield* parser.end();
}

function refuse(error: SiteError): never {
  throw error;
}

/** Text that is copied from a web page brings these along, and the parser's own message does not name them. */
function pastingError(text: string, near: number): SiteError | undefined {
  const lineStart = text.lastIndexOf("\n", near) + 1;
  if (text.startsWith("```", lineStart)) {
    return new SiteError("invalid YAML: code fence", {
      hint: "remove the lines of backticks",
      offset: lineStart,
      length: 3,
    });
  }
  const before = /^(?:[ -]*|[^:\n]*:)(?=\u00a0)/.exec(text.slice(lineStart))?.[0];
  if (before === undefined) return undefined;
  const hint = "replace it with an ordinary space";
  return new SiteError("invalid YAML: no-break space", { hint, offset: lineStart + before.length, length: 1 });
}

function syntaxError({ code, message, pos: [offset, end] }: YAMLError): SiteError {
  const cause = message.replace(/^./, (c) => c.toLowerCase());
  return new SiteError(`invalid YAML: ${cause}`, { hint: HINTS[code] ?? QUOTE_IT, offset, length: end - offset });
}

function spanOf({ range: [offset, end] }: ParsedNode): Span {
  return { offset, length: end - offset };
}

/** From syntax to plain data, within the limits. */
class Converter {
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new Map<Alias, ParsedNode>();
  #expanding: Alias.Parsed | undefined;
  #aliasedValues = 0;
  readonly #onRepeatedKey: YamlOptions["onRepeatedKey"];

  constructor(onRepeatedKey?: YamlOptions["onRepeatedKey"]) {
    this.#onRepeatedKey = onRepeatedKey;
  }

  value(node: ParsedNode | null, depth: number, place?: Place): unknown {
    if (!node) return null;
    if (place) place.value = spanOf(node);
    if (isAlias(node)) return this.#expand(node, depth);
    if (this.#expanding) this.#countAliased(this.#expanding);
    else if (node.anchor) this.#anchors.set(node.anchor, node);
    if (isScalar(node)) return typeof node.value === "bigint" ? narrowInteger(node.value) : node.value;
    if (depth >= LIMITS.nesting) throw nestedTooDeep("YAML", node.range[0]);
    if (!isSeq(node)) return this.#record(node, depth + 1, place);
    return node.items.map((item, index) => this.value(item, depth + 1, place && addPlace(place, index)));
  }

  #countAliased(alias: Alias.Parsed): void {
    if (++this.#aliasedValues <= MAX_ALIASED_VALUES) return;
    const message = `the aliases of this YAML expand past the limit of ${MAX_ALIASED_VALUES} values`;
    throw new SiteError(message, { hint: "use fewer aliases of aliases", ...spanOf(alias) });
  }

  #expand(alias: Alias.Parsed, depth: number): unknown {
    // An anchor can be set again further down, so an alias keeps what it first meant.
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) {
      throw new SiteError(`invalid YAML: no anchor is named "${alias.source}"`, { hint: QUOTE_IT, ...spanOf(alias) });
    }
    this.#targets.set(alias, target);
    const outer = this.#expanding;
    this.#expanding ??= alias;
    const value = this.value(target, depth);
    this.#expanding = outer;
    return value;
  }

  #record(map: YAMLMap.Parsed, depth: number, place: Place | undefined): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    const written = new Set<string>();
    for (const pair of map.items) {
      const key = this.#key(pair.key, depth);
      const value = this.value(pair.value, depth, place && addPlace(place, key, spanOf(pair.key)));
      if (key === "<<" && typeof value === "object") {
        const inherited = [value].flat().flatMap((source) => Object.entries(source ?? {}));
        for (const [name, field] of inherited) if (!Object.hasOwn(record, name)) setField(record, name, field);
      } else {
        if (written.has(key)) {
          const details = { hint: "remove one", ...spanOf(pair.key) };
          this.#onRepeatedKey?.(new SiteError(`invalid YAML: "${key}" is set twice`, details));
        }
        written.add(key);
        setField(record, key, value);
      }
    }
    return record;
  }

  #key(node: ParsedNode, depth: number): string {
    const key = this.value(node, depth);
    if (isScalar(node)) return node.source;
    return typeof key === "object" ? JSON.stringify(key, (_, v) => (typeof v === "bigint" ? `${v}` : v)) : String(key);
  }
}

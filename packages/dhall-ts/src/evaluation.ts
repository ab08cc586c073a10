import type { StandardSchemaV1 } from "@standard-schema/spec";
import { semanticEncoding } from "./binary/encode.ts";
import { dataError } from "./convert/faults.ts";
import { type JavaScriptOptions, toJavaScript } from "./convert/to-javascript.ts";
import { contextFor, type Variables } from "./convert/variables.ts";
import { type DataPath, DhallError } from "./errors/dhall-error.ts";
import { redact, redactError } from "./errors/secrets.ts";
import { locate, type Source, type SourceLocation } from "./errors/source.ts";
import { Budget } from "./evaluate/machine.ts";
import type { Value } from "./evaluate/value.ts";
import type { ImportOptions } from "./imports/host.ts";
import { sha256 } from "./imports/integrity.ts";
import { fileTarget } from "./imports/locations.ts";
import { type Importer, Resolver } from "./imports/resolver.ts";
import { Session, stateOf } from "./imports/session.ts";
import type { Limits } from "./limits.ts";
import { decodeSource, parse } from "./parse/parse.ts";
import type { Closed, Expr } from "./syntax/expression.ts";
import { findPath } from "./syntax/find-path.ts";
import { close } from "./typecheck/close.ts";
import type { Context } from "./typecheck/context.ts";
import { infer } from "./typecheck/context.ts";
import { requireType } from "./typecheck/faults.ts";
import { EMPTY_CONTEXT } from "./typecheck/infer.ts";
import { checkedType } from "./typecheck/universes.ts";

export interface EvaluateOptions extends ImportOptions, JavaScriptOptions {
  /** The text's name in errors. Relative imports start from its folder. */
  readonly file?: string | undefined;
  /** Folders that the text's own relative imports start from instead: the first that has the file. */
  readonly importRoots?: readonly string[] | undefined;
  /** Data in scope of the text, though not of its imports. Types are inferred. */
  readonly variables?: Variables | undefined;
  /** The Dhall type that the result must have, as source. It may import. */
  readonly type?: string | undefined;
  /** Validates the converted result, and may transform it. */
  readonly schema?: StandardSchemaV1 | undefined;
  readonly session?: Session | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** One text on its way to a value: the phases, with the budget and the imports that they share. */
export class Evaluation {
  readonly source: Source;
  readonly resolver: Resolver;
  readonly #options: EvaluateOptions;
  readonly #outer: Context;
  readonly #budget: Budget;
  readonly #secrets: ReadonlySet<string>;

  /** `outer` has the names that are in scope already, as those that were bound earlier in a REPL. */
  constructor(content: string | Uint8Array, options: EvaluateOptions, outer: Context = EMPTY_CONTEXT) {
    const session = stateOf(options.session ?? new Session());
    this.source = decodeSource(options.file ?? "(input)", content);
    this.#options = options;
    this.#outer = outer;
    this.#budget = new Budget(options.limits);
    this.#secrets = session.secrets;
    this.resolver = new Resolver(options, this.#budget, session);
  }

  /** Runs a phase on the budget. Its errors get a place, and lose their secrets. */
  run<T>(work: () => T, { source = this.source, expression }: Partial<Closed> = {}, budget = this.#budget): T {
    try {
      return DhallError.within(source, expression ?? {}, () => budget.run(work));
    } catch (error) {
      throw this.#finished(error, expression);
    }
  }

  /** What the text's relative imports are chained to: the first that has the file. */
  get bases(): Importer["bases"] {
    const { file = "(input)", importRoots = [] } = this.#options;
    const [first = fileTarget(file), ...others] = importRoots.map((root) => fileTarget(`${root}/(input)`));
    return [first, ...others];
  }

  async resolve(expr: Expr = parse(this.source), source = this.source): Promise<Expr> {
    const importer: Importer = { source, bases: this.bases, ancestors: [], imports: [] };
    try {
      return await this.resolver.resolve(expr, importer);
    } catch (error) {
      throw redactError(error, this.#secrets);
    }
  }

  async resolveType(text: string): Promise<Value> {
    const source = { name: "(type)", text };
    const expression = await this.resolve(parse(source), source);
    return this.run(() => checkedType(expression, EMPTY_CONTEXT), { source, expression });
  }

  /** Resolves, checks and evaluates the text. */
  async close(parsed?: Expr): Promise<Closed> {
    const expression = await this.resolve(parsed);
    const expected = this.#options.type === undefined ? undefined : await this.resolveType(this.#options.type);
    return this.run(
      () => {
        const closed = close(expression, this.source, this.#context());
        if (expected) requireType(expected, closed.type, expression, "this does not have the expected type");
        return closed;
      },
      { expression },
    );
  }

  /** Resolves and checks the text, and evaluates no more of it than its type needs. */
  async infer(): Promise<Value> {
    const expression = await this.resolve();
    return this.run(() => infer(expression, this.#context()), { expression });
  }

  async hash(closed: Closed, { store = false }: { store?: boolean | undefined } = {}): Promise<string> {
    const bytes = this.run(() => semanticEncoding(closed.value));
    const hash = await sha256(bytes, this.#options.host ?? {});
    if (store) await this.#options.host?.cache?.write(hash, bytes);
    return hash;
  }

  async toJavaScript(closed: Closed): Promise<unknown> {
    const { schema, limits } = this.#options;
    const guard = <T>(work: () => T): T => this.run(work, {}, new Budget(limits));
    const data = this.run(() => toJavaScript(closed.value, this.#options, guard), closed);
    const result = await schema?.["~standard"].validate(data);
    if (!result?.issues) return result ? result.value : data;
    const errors = result.issues.map(({ path = [], message }) => {
      const keys = path.map((step) => (typeof step === "object" ? step.key : step));
      return dataError(
        keys.map((key) => (typeof key === "number" ? key : String(key))),
        `is not valid: ${message}`,
      );
    });
    const message = errors.map((each) => each.message).join("\n");
    throw this.#finished(new DhallError("convert", message, { path: errors[0]?.path ?? [] }), closed.expression);
  }

  /** Where a part of the result is written. */
  locate(expression: Expr, path: DataPath): SourceLocation {
    const { source = this.source, span } = findPath(expression, path);
    return locate(source, span);
  }

  redact(message: string): string {
    return redact(message, this.#secrets);
  }

  #finished(error: unknown, expression: Expr | undefined): unknown {
    if (error instanceof DhallError && error.path && expression) error.location = this.locate(expression, error.path);
    return redactError(error, this.#secrets);
  }

  #context(): Context {
    return contextFor(this.source.text, { ...this.#options.globals, ...this.#options.variables }, this.#outer);
  }
}

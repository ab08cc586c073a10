import { codeFrame, describeLocation, locate, type Source, type SourceLocation, type Span } from "./source.ts";

/** The phase that failed. `convert` is between Dhall and JavaScript or JSON, a schema's refusal included. */
export type DhallErrorKind = "syntax" | "decode" | "import" | "type" | "convert" | "limit";

/** The way into a value: field names and list indices. */
export type DataPath = readonly (string | number)[];

interface Details {
  readonly span?: Span | undefined;
  readonly source?: Source | undefined;
  readonly hint?: string | undefined;
  readonly path?: DataPath | undefined;
  readonly cause?: unknown;
}

/** Every fault in a Dhall text, in its imports or in converting its result. */
export class DhallError extends Error {
  override readonly name = "DhallError";
  readonly kind: DhallErrorKind;
  hint: string | undefined;
  location: SourceLocation | undefined;
  /** The imports that led to `location`, from the nearest to the one in the text that was evaluated. */
  readonly importChain: SourceLocation[] = [];
  /** For a `convert` error, the part of the data that is at fault. */
  readonly path: DataPath | undefined;
  readonly #span: Span | undefined;

  constructor(kind: DhallErrorKind, message: string, { span, source, hint, path, cause }: Details = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.kind = kind;
    this.hint = hint;
    this.path = path;
    this.#span = span;
    this.location = source && locate(source, span ?? {});
  }

  /** Runs one phase over one source. The phases know offsets only, so this is where their errors get a file. */
  static within<T>(source: Source, whole: Span, phase: () => T): T {
    try {
      return phase();
    } catch (error) {
      if (error instanceof DhallError) DhallError.place(error, source, whole);
      throw error;
    }
  }

  /** Gives an error that has no location yet that of its span, or else of `whole`. */
  static place(error: DhallError, source: Source, whole: Span): void {
    error.location ??= locate(source, error.#span?.start === undefined ? whole : error.#span);
  }

  /** The error as a terminal shows it: place, message, code frame, chain of imports and hint. */
  format(): string {
    const [headline, ...details] = this.message.split("\n");
    return [
      this.location ? `error: ${describeLocation(this.location)}  ${headline}` : `error: ${headline}`,
      ...(this.location ? [codeFrame(this.location)] : []),
      ...details.map((line) => `  ${line}`),
      ...this.importChain.map((step) => `imported from ${describeLocation(step)}`),
      ...(this.hint ? [`hint: ${this.hint}`] : []),
    ].join("\n");
  }
}

export function describePath(path: DataPath): string {
  const steps = path.map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step));
  return steps.join("");
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

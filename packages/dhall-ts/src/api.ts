import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type EvaluateOptions, Evaluation } from "./evaluation.ts";
import type { Host } from "./imports/host.ts";
import { fileTarget } from "./imports/locations.ts";

/** With a schema, the result has its output type. */
export interface Evaluator {
  <Schema extends StandardSchemaV1>(
    input: string,
    options: EvaluateOptions & { readonly schema: Schema },
  ): Promise<StandardSchemaV1.InferOutput<Schema>>;
  <Result = unknown>(input: string, options?: EvaluateOptions): Promise<Result>;
}

async function run(content: string | Uint8Array, options: EvaluateOptions): Promise<unknown> {
  const evaluation = new Evaluation(content, options);
  return evaluation.toJavaScript(await evaluation.close());
}

/** The two entries of the package differ only in the host that they assume. */
export function evaluators(defaultHost: () => Host): { evaluate: Evaluator; load: Evaluator } {
  const hosted = (options: EvaluateOptions): EvaluateOptions => ({ ...options, host: options.host ?? defaultHost() });
  return {
    evaluate: (text: string, options: EvaluateOptions = {}) => run(text, hosted(options)),
    async load(file: string, given: EvaluateOptions = {}) {
      const options = hosted(given);
      if (/^https?:\/\//.test(file)) return run(new URL(file).href, options);
      const content = await new Evaluation("", options).resolver.reader.local(fileTarget(file));
      return run(content, { ...options, file });
    },
  };
}

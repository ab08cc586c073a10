import { type Evaluator, evaluators } from "./api.ts";

export { literal } from "./convert/data.ts";
export { type DataPath, DhallError, type DhallErrorKind } from "./errors/dhall-error.ts";
export type { SourceLocation } from "./errors/source.ts";
export type { EvaluateOptions } from "./evaluation.ts";
export type { Dependency, Host, ImportCache } from "./imports/host.ts";
export { Session } from "./imports/session.ts";
export { DEFAULT_LIMITS, type Limits } from "./limits.ts";

const portable = evaluators(() => ({ fetch: (url, init) => fetch(url, init) }));

/** Evaluates Dhall source to JavaScript data. Unless a host is given, it can import URLs and nothing else. */
export const evaluate: Evaluator = portable.evaluate;

/** Evaluates the Dhall at a URL, or in a file of the host's. */
export const load: Evaluator = portable.load;

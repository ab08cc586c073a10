import { type Evaluator, evaluators } from "../api.ts";
import { nodeHost } from "./host.ts";

export {
  type DataPath,
  DEFAULT_LIMITS,
  type Dependency,
  DhallError,
  type DhallErrorKind,
  type EvaluateOptions,
  type Host,
  type ImportCache,
  type Limits,
  literal,
  Session,
  type SourceLocation,
} from "../index.ts";
export { type Config, type ConfigSearch, type ConfigSource, findConfig, readConfig } from "./config.ts";
export { type ConfigureOptions, configure } from "./configure.ts";
export { listFolder } from "./list-folder.ts";
export { nodeHost };

const withNode = evaluators(nodeHost);

/** Evaluates Dhall source to JavaScript data, with this machine's files, variables, network and cache. */
export const evaluate: Evaluator = withNode.evaluate;

/** Evaluates a Dhall file or URL to JavaScript data. */
export const load: Evaluator = withNode.load;

import { setFlagsFromString } from "node:v8";

/** A build runs much code for a few seconds. Inlining it takes V8 more processor time than the build gets back. */
export function tuneForShortRun(): void {
  setFlagsFromString("--no-turbo-inlining");
}

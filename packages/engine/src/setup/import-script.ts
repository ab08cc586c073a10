import { digestOf } from "../data/digest.ts";
import { registerBundle } from "../diagnostics/thrown-at.ts";

/** Imports compiled code. Its errors are traced to its sources, whose paths in `sourceMap` start at `folder`. */
export async function importScript(code: string, sourceMap: string, folder: string): Promise<Record<string, unknown>> {
  const name = `site-modules-${digestOf(code)}`;
  const script = Buffer.from(`${code}\n//# sourceURL=${name}`).toString("base64");
  const url = `data:text/javascript;base64,${script}`;
  // Node's stack traces use the name, and those of test runners the URL.
  for (const known of [name, url]) registerBundle(known, folder, sourceMap);
  try {
    return await import(url);
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replace(/data:text\/javascript\S+/, "a local module");
    throw error;
  }
}

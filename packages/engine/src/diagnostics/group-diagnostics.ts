import type { Diagnostic } from "@kitchensink/core";

function merge([first, ...rest]: readonly [Diagnostic, ...Diagnostic[]]): Diagnostic {
  if (rest.length === 0) return first;
  const others = rest.flatMap(({ location }) => location ?? []);
  const files = new Set([first.location, ...others].map((location) => location?.file)).size;
  const count = `${rest.length + 1} times in ${files} ${files === 1 ? "file" : "files"}`;
  return { ...first, message: `${first.message} (the first of ${count})`, others };
}

/** Puts one diagnostic for each kind of `grouped` ones, where the first of them stood. */
export function groupDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<unknown, [Diagnostic, ...Diagnostic[]]>();
  for (const diagnostic of diagnostics) {
    const { grouped, message } = diagnostic;
    const key = grouped === true ? message : grouped || diagnostic;
    if (!groups.get(key)?.push(diagnostic)) groups.set(key, [diagnostic]);
  }
  return [...groups.values()].map(merge);
}

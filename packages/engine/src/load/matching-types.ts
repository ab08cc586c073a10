import type { FileType } from "@kitchensink/core";
import type { Provided, Registry } from "@kitchensink/core/host";

const DOT_NAME = /(?:^|\/)\./;

export function hasDotName(path: string): boolean {
  return DOT_NAME.test(path);
}

/** The file types that would take a source, the highest priority first. */
export function matchingTypes(path: string, isIncluded: boolean, { fileTypes }: Registry): Provided<FileType>[] {
  const isHidden = !isIncluded && hasDotName(path);
  return fileTypes.filter(
    ({ definition: type }) =>
      (isIncluded && type.takesIncluded) || ((!isHidden || type.dotNames) && type.matches(path)),
  );
}

import { SiteError } from "../diagnostics/site-error.ts";
import { LIMITS } from "../limits.ts";

export function nestedTooDeep(language: string, offset: number): SiteError {
  return new SiteError(`this ${language} is nested deeper than the limit of ${LIMITS.nesting} levels`, {
    hint: "flatten the data",
    offset,
    length: 1,
  });
}

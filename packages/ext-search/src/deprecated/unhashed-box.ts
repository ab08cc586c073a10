import { copy, type Target } from "@kitchensink/core";
import { BOX_FILES } from "../box-files.ts";

/** @deprecated The box under the fixed names of version 1.0, for pages that link them by hand. */
export function unhashedBox(prefix: string): Target[] {
  return BOX_FILES.map((file) => ({
    destination: `${prefix}assets/search/${file.pathname.split("/").at(-1)}`,
    productionRule: copy(file),
    summary: { kind: "asset" },
    fallback: true,
  }));
}

import { decodeText } from "@kitchensink/core";
import { readForPlugin } from "../setup/settings.ts";
import type { Setup } from "../setup/setup.ts";

/** A source as its writer sees it, to find a line in. Empty where it cannot be read. */
export function sourceText({ options }: Setup, source: string): string {
  try {
    return decodeText(readForPlugin(source, options) ?? new Uint8Array()).text;
  } catch {
    return "";
  }
}

import { checkCharacters, spend } from "./machine.ts";
import type { Value } from "./value.ts";

export function checkedText(value: string): Value {
  checkCharacters(value.length);
  return { kind: "Text", value };
}

/** Splices each part between two texts. What is not yet text stays an interpolation. */
export function interpolate(texts: readonly string[], parts: readonly Value[]): Value {
  const openTexts: string[] = [];
  const openParts: Value[] = [];
  let current = texts[0] as string;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Value;
    if (part.kind === "Text") {
      checkCharacters(current.length + part.value.length);
      current += part.value;
    } else {
      const inner = part.kind === "Interpolation" ? part : { texts: ["", ""], parts: [part] };
      spend(inner.parts.length);
      current += inner.texts[0];
      for (const [position, open] of inner.parts.entries()) {
        openTexts.push(current);
        openParts.push(open);
        current = inner.texts[position + 1] as string;
      }
    }
    current += texts[index + 1];
  }
  if (openParts.length === 0) return checkedText(current);
  if (openParts.length === 1 && openTexts[0] === "" && current === "") return openParts[0] as Value;
  return { kind: "Interpolation", texts: [...openTexts, current], parts: openParts };
}

export function appendText(left: Value, right: Value): Value {
  if (left.kind !== "Text" || right.kind !== "Text") return interpolate(["", "", ""], [left, right]);
  checkCharacters(left.value.length + right.value.length);
  return { kind: "Text", value: left.value + right.value };
}

export function replaceText(needle: Value, replacement: Value, haystack: Value): Value | null {
  if (needle.kind !== "Text") return null;
  if (needle.value === "") return haystack;
  if (haystack.kind !== "Text") return null;
  spend(haystack.value.length >> 3);
  const pieces = haystack.value.split(needle.value);
  spend(pieces.length);
  return interpolate(pieces, new Array(pieces.length - 1).fill(replacement));
}

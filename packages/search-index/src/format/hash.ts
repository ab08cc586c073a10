/** 32 well-mixed bits: FNV-1a, then a round of shifts, as its low bits alone follow the text too closely. */
export function hashOf(text: string, seed = 0): number {
  let hash = 0x811c9dc5 ^ Math.imul(seed, 0x9e3779b1);
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** A name for any text that every disk and URL accepts. */
export function nameOf(text: string): string {
  return [0, 1].map((seed) => hashOf(text, seed).toString(36).padStart(7, "0")).join("");
}

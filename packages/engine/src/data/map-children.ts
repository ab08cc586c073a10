export type Fields = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Maps the items of a list or the fields of a plain object. It copies only when one of them changes. */
export function mapChildren(value: unknown, map: (child: unknown) => unknown): unknown {
  if (Array.isArray(value)) {
    let copy: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const child: unknown = value[index];
      const mapped = typeof child === "string" ? child : map(child);
      if (mapped === child) continue;
      copy ??= value.slice();
      copy[index] = mapped;
    }
    return copy ?? value;
  }
  if (!isPlainObject(value)) return value;
  let copy: Fields | undefined;
  for (const key in value) {
    const child = value[key];
    const mapped = typeof child === "string" ? child : map(child);
    if (mapped === child) continue;
    copy ??= { ...value };
    copy[key] = mapped;
  }
  return copy ?? value;
}

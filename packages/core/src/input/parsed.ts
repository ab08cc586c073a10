/** A stretch of the text that was read. */
export interface Span {
  readonly offset: number;
  readonly length: number;
}

/** Data that remembers where it was written, so that a later complaint about it can point there. */
export interface Parsed<T = unknown> {
  readonly value: T;
  /** Where the value at `path`, or its key, stands. For a path that is missing, its nearest ancestor. */
  locate(path: readonly PropertyKey[], part?: "key" | "value"): Span | undefined;
}

/** Where a value and the values inside it stand. */
export interface Place {
  key?: Span;
  value?: Span;
  children?: Map<string, Place>;
}

export function addPlace(parent: Place, name: string | number, key?: Span): Place {
  const child: Place = key ? { key } : {};
  parent.children ??= new Map();
  parent.children.set(String(name), child);
  return child;
}

/** Places are found on first use, by reading the text again: most data never gets a complaint. */
export function withPlaces<T>(value: T, findPlaces: (root: Place) => void): Parsed<T> {
  let root: Place | undefined;
  return {
    value,
    locate(path, part = "value") {
      if (!root) {
        root = {};
        findPlaces(root);
      }
      let place = root;
      for (const step of path) {
        const child = place.children?.get(String(step));
        if (!child) return place.value ?? place.key;
        place = child;
      }
      return place[part] ?? place.value ?? place.key;
    },
  };
}

/** Plain assignment would take `__proto__` for the prototype. */
export function setField(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A number where that loses no digit. */
export function narrowInteger(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

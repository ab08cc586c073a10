const SHARED = Symbol.for("kitchensink.shared");

/**
 * Marks a value that many pages carry, such as a sidebar, so that it is hashed and sent to each worker once.
 * It must not change afterwards.
 */
export function shared<Value extends object>(value: Value): Value {
  if (isShared(value)) return value;
  const markable = Object.isExtensible(value) ? value : ((Array.isArray(value) ? [...value] : { ...value }) as Value);
  return Object.defineProperty(markable, SHARED, { value: true });
}

export function isShared(value: object): boolean {
  return SHARED in value;
}

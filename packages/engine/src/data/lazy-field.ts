/**
 * Gives plain objects a field that is computed when it is read. All of them share one getter: V8 puts a getter written
 * in an object literal straight into its old generation, where it keeps all that it closes over, such as every token
 * of an article, alive until the next full collection.
 */
export function lazyField<Key extends string>(
  key: Key,
): <Fields extends object, Value>(fields: Fields, read: () => Value) => Fields & Readonly<Record<Key, Value>> {
  const READ = Symbol(key);
  function get(this: { readonly [READ]: () => unknown }): unknown {
    return this[READ]();
  }
  const field = { get, enumerable: true, configurable: true };
  return (fields, read) =>
    Object.defineProperty(Object.defineProperty(fields, READ, { value: read }), key, field) as never;
}

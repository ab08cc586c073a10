/** Makes one value for each key. `Intl` is slow, and a site asks it the same few things on every page. */
export function remember<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, create(key));
    return made.get(key) as Value;
  };
}

/** Makes the result for each key once, when it is first asked for. */
export function once<Key = void, Result = unknown>(
  make: (key: Key) => Result,
): (key: Key) => Result {
  const made = new Map<Key, Result>();
  return (key) => {
    const known = made.get(key);
    if (known !== undefined) return known;
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Result;
  };
}

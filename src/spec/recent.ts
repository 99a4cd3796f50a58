/** Remembers what `read` gave for the last `most` texts. No caller may change a result. */
export function recentlyRead<T>(most: number, read: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (!results.has(text)) results.set(text, read(text));
    const result = results.get(text) as T;
    if (results.size > most) results.delete(results.keys().next().value as string);
    return result;
  };
}

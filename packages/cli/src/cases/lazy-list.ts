/** Up to this length, making the entries once costs little memory and saves time. */
const longestPlainList = 50_000;

/**
 * A read-only list whose entries come from `make`. A long one makes each entry when it is read, so
 * that a million rows exist only in the table's columns and in the library's own flat copy.
 */
export function lazyList<T>(length: number, make: (index: number) => T): readonly T[] {
  if (length <= longestPlainList) return Array.from({ length }, (_, index) => make(index));
  const indexOf = (key: string | symbol) => (typeof key === "string" ? Number(key) : Number.NaN);
  return new Proxy<T[]>([], {
    get(methods, key) {
      const index = indexOf(key);
      if (index >= 0 && index < length) return make(index);
      return key === "length" ? length : Reflect.get(methods, key);
    },
    // Array methods skip the entries that a list does not have.
    has: (methods, key) => (indexOf(key) >= 0 && indexOf(key) < length) || key in methods,
  });
}

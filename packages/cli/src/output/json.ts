/** JSON on one line. It has no infinite numbers, so those become strings. */
function stringify(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}

/** An object whose last field is a list, written one item a line. */
export function* toJson(
  head: object,
  listName: string,
  items: Iterable<object>,
): Generator<string> {
  yield "{\n";
  for (const [name, value] of Object.entries(head)) {
    if (value !== undefined) yield `  "${name}": ${stringify(value)},\n`;
  }
  yield `  "${listName}": [`;
  let separator = "";
  for (const item of items) {
    yield `${separator}\n    ${stringify(item)}`;
    separator = ",";
  }
  yield "\n  ]\n}\n";
}

/** Several objects of `toJson` as a list. One stays as it is. */
export function* oneOrList(objects: Iterable<string>[]): Generator<string> {
  if (objects.length === 1) return yield* objects[0];
  for (const [index, object] of objects.entries()) {
    yield index === 0 ? "[\n" : ",\n";
    yield* object;
  }
  yield "]\n";
}

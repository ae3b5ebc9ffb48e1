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

/** JSON on one line. It has no infinite numbers, so those become strings. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}

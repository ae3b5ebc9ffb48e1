import { cached, type Notice, notice } from "conformal-core/internal";
import { quote } from "../wording.js";

/** A label without its case, its spaces and what cannot be seen. "1 11" is still not "11 1". */
function folded(label: string): string {
  return label
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s_]+/g, " ")
    .replace(/(?<!\d) | (?!\d)|[.,;]$/g, "");
}

const spelt = (label: string) =>
  quote(label).replace(
    /\p{Cf}|[^\S ]/gu,
    (hidden) => `<U+${hidden.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`,
  );

/** Labels such as "Male" and "male" are more often a slip than two `things`. */
export function lookalikeWarnings(
  column: string,
  labels: Iterable<string>,
  things: string,
): Notice[] {
  const firsts = new Map<string, string>();
  for (const label of labels) {
    const first = cached(firsts, folded(label), () => label);
    if (first === label) continue;
    const how = first.toLowerCase() === label.toLowerCase() ? "case" : "a space, a mark or case";
    const text = `Column ${quote(column)} has both ${spelt(first)} and ${spelt(label)}, which differ only by ${how}, and count as two ${things}.`;
    return [notice("lookalike-labels", text, { column, labels: [first, label] })];
  }
  return [];
}

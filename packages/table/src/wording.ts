import { editDistance, someOf } from "conformal-core/internal";

export {
  brief,
  grouped,
  percent,
  plural as count,
  provenPercent,
  separated as listed,
  someOf as list,
} from "conformal-core/internal";

/** Text from a file, quoted and cut to a length that suits a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

/** The first few of some items, and how many more there are. */
export function firstFew<T>(items: readonly T[], show: (item: T) => string | number, most = 5) {
  const shown = items.slice(0, most).map((item) => `${show(item)}`);
  return someOf(shown, most, items.length);
}

/** " Did you mean ...?" with the nearest choice, or nothing where none is near. */
export function suggestion(text: string, choices: readonly string[]): string {
  let nearest: string | undefined;
  let least = Math.max(2, text.length / 2) + 1;
  for (const choice of choices) {
    // Long texts are notes and not slips, and would take long to compare.
    if (text.length > 100 || Math.abs(text.length - choice.length) >= least) continue;
    const edits = editDistance(text.toLowerCase(), choice.toLowerCase());
    if (edits < least && edits < Math.max(text.length, choice.length)) {
      [nearest, least] = [choice, edits];
    }
  }
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

/** "a", "a and b", "a, b and c". */
export function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** A name of the library as the command spells it: `cvPlus` is `cv-plus`, `grid.points` is `grid-points`. */
export function dashed(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace(".", "-");
}

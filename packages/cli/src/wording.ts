import { distance } from "fastest-levenshtein";

/** Text from a file, quoted and cut to a length that suits a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

/** A whole number with commas. `toLocaleString` would load locale data at every start. */
export function grouped(amount: number): string {
  return `${amount}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 row", "2,000 rows". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}

/** The first items of a list, and how many more there are. */
export function list(items: readonly string[], most = 8, total = items.length): string {
  const shown = items.slice(0, most);
  const more = total - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

/** " Did you mean ...?" with the nearest choice, or nothing where none is near. */
export function suggestion(text: string, choices: readonly string[]): string {
  let nearest: string | undefined;
  let least = Math.max(2, text.length / 2) + 1;
  for (const choice of choices) {
    const edits = distance(text.toLowerCase(), choice.toLowerCase());
    if (edits < least && edits < Math.max(text.length, choice.length)) {
      [nearest, least] = [choice, edits];
    }
  }
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(4))}%`;
}

/** A lower bound, rounded down so as never to claim more than is proven. */
export function provenPercent(share: number): string {
  return percent(Math.floor(share * 1e4 + 1e-7) / 1e4);
}

/** The flag that sets an option: `trainFraction` is `--train-fraction`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

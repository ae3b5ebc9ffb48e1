import { joined, type Mention, type Notice, type Text } from "conformal-core/internal";
import { dashed } from "conformal-table/internal";

/** The options whose flags have other names. */
const flags = new Map([
  ["times", "--time"],
  ["future", "--new"],
  ["limits.lower", "--min"],
  ["limits.upper", "--max"],
  ["folds", "--cv-folds"],
  ["executor", "--threads"],
]);

/** The flag that sets an option: `trainFraction` is `--train-fraction`. */
export const flagOf = (option: string) => flags.get(option) ?? `--${dashed(option)}`;

function spell(mention: Mention): string | undefined {
  if ("place" in mention) return undefined;
  if ("call" in mention) {
    const { call } = mention;
    return call === "fit" ? "conformal fit" : call === "evaluate" ? flagOf(call) : dashed(call);
  }
  const { option, value = true } = mention;
  if (option === "models") return undefined;
  if (typeof value === "boolean") return value ? flagOf(option) : `--no-${dashed(option)}`;
  const values = [value].flat().map((each) => each ?? "none");
  const word = option === "method" ? dashed(`${value}`) : values.join();
  const isBare =
    /^[\w.,:-]+$/.test(word) && (!["na", "categorical"].includes(option) || /^-?\d/.test(word));
  return `${flagOf(option)} ${isBare ? word : `"${word}"`}`;
}

/** A message of the library, with flags for the options that it names. */
export function inFlags(text: Text | Notice): string {
  const message = typeof text === "object" && "code" in text ? joined(...text.parts) : joined(text);
  return `${message.renamed(spell)}`;
}

import { joined, METHODS, type Mention, type Text } from "conformal-core/internal";
import { dashed } from "conformal-table/internal";

/** The options whose flags have other names. */
const flags: Record<string, string> = {
  times: "--time",
  "limits.lower": "--min",
  "limits.upper": "--max",
};

/** The flag that sets an option: `trainFraction` is `--train-fraction`. */
export const flagOf = (option: string) => flags[option] ?? `--${dashed(option)}`;

function spell(mention: Mention): string | undefined {
  if ("call" in mention) return dashed(mention.call);
  if (!("option" in mention)) return undefined;
  const { option, value = true } = mention;
  if (value === true) return flagOf(option);
  if (value === false) return `--no-${dashed(option)}`;
  const word = `${Object.hasOwn(METHODS, value) && option === "method" ? dashed(`${value}`) : value}`;
  return `${flagOf(option)} ${/^[\w.,:-]+$/.test(word) && (option !== "na" || /\d/.test(word)) ? word : `"${word}"`}`;
}

/** A message of the library, with flags for the options that it names. */
export function inFlags(text: Text): string {
  return `${joined(text).renamed(spell)}`;
}

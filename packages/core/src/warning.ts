import { joined, type Mention, Message, type Part, partsOf, type Text } from "./message.js";

/** What a program may want to know of a warning, such as a `count` or a `column`. */
export type Fields = Readonly<Record<string, string | number | boolean | readonly string[]>>;

/** A warning as plain data, so that it travels to threads and into saved files. */
export interface Notice {
  /** Its kind, such as `"copied-rows"`. Words may change; codes stay. */
  readonly code: string;
  readonly parts: readonly Part[];
  /** With `alpha` among them, the warning is about that level alone. */
  readonly fields?: Fields;
}

export function notice(code: string, text: Text, fields?: Fields): Notice {
  return { code, parts: partsOf(text), ...(fields && { fields }) };
}

/** Warnings by topic, so that a thousand fits with the same trouble give one warning. */
export type Notes = Record<string, Notice>;

export const wordsOf = ({ parts }: Notice): string => `${new Message(parts)}`;

/** The same warning with other names, as for `Message.renamed`. */
export function reworded(warning: Notice, rename: (mention: Mention) => Text | undefined): Notice {
  return { ...warning, parts: new Message(warning.parts).renamed(rename).parts };
}

/** The same warning with a sentence more. */
export function extended(warning: Notice, more: Text): Notice {
  return { ...warning, parts: joined(...warning.parts, more).parts };
}

/** One of each that reads the same. */
export function distinct(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((each) => [wordsOf(each), each])).values()];
}

const behind = new WeakMap<readonly string[], readonly Notice[]>();

/** The public `warnings` of a predictor or a region, from which `noticesOf` leads back. */
export function worded(notices: readonly Notice[]): string[] {
  const warnings = notices.map(wordsOf);
  if (notices.length > 0) behind.set(warnings, [...notices]);
  return warnings;
}

export function addWarnings(owner: { warnings: string[] }, ...notices: Notice[]): void {
  behind.set(owner.warnings, [...noticesOf(owner), ...notices]);
  owner.warnings.push(...notices.map(wordsOf));
}

/** Words alone, from an early saved file or from a user's own code, have the code `"saved"`. */
export function noticesOf({ warnings }: { warnings: readonly string[] }): Notice[] {
  return warnings.map(
    (words) =>
      behind.get(warnings)?.find((each) => wordsOf(each) === words) ?? notice("saved", words),
  );
}

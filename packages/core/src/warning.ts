import { Message, type Part, partsOf, type Text } from "./message.js";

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

const behind = new WeakMap<readonly string[], readonly Notice[]>();

/** The public `warnings` of a predictor or a region, from which `noticesOf` leads back. */
export function worded(notices: readonly Notice[]): string[] {
  const warnings = notices.map(({ parts }) => `${new Message(parts)}`);
  if (notices.length > 0) behind.set(warnings, notices);
  return warnings;
}

/** Early saved files kept only the words of a warning, which then has the code `"saved"`. */
export function noticesOf({ warnings }: { warnings: readonly string[] }): readonly Notice[] {
  return behind.get(warnings) ?? warnings.map((words) => notice("saved", words));
}

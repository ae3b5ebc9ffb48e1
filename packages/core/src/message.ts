// A message is a list of parts, in which the names of options and the places in the data stay apart
// from the English around them. So `fit` can show a column for a place, and the command a flag for
// an option, and neither has to read a sentence.

/** Where in a call's arguments a fault lies. Indices count from 0. */
export interface ErrorPlace {
  /** The argument or option, such as `"y"` or `"alpha"`. */
  readonly argument?: string;
  /** Its row. */
  readonly row?: number;
  /** The position within that row: a response, a covariate, or a component of a curve. */
  readonly column?: number;
  /** The point of that curve. */
  readonly point?: number;
}

type OptionValue = string | number | boolean | readonly (string | number | null)[];

/** A name that each kind of user spells in their own way. */
export type Mention = (
  | { readonly option: string; readonly value?: OptionValue }
  | { readonly call: string }
  | { readonly place: ErrorPlace }
) & {
  /** How the numeric functions spell it, where that is not the usual way. */
  readonly words?: string;
};

export type Part = string | Mention;

/** An option, perhaps with a value: `` `alpha` `` or `` `score: "max"` ``. */
export const option = (option: string, value?: OptionValue): Mention =>
  value === undefined ? { option } : { option, value };

/** A method or a model, by the name of its function: `` `cvPlus` ``. */
export const call = (call: string): Mention => ({ call });

/** The same with its brackets: `` `linear()` ``. */
export const called = (call: string): Mention => ({ call, words: `\`${call}()\`` });

/** A place in the data: `y[17][1]`, or `y[*][1]` with no row. */
export const place = (place: ErrorPlace): Mention => ({ place });

/** A whole response or covariate: `y[*][1]`. */
export const columnOf = (argument: string, column: number): Mention => place({ argument, column });

/** The column of `argument` that a mention names, if it names one. */
export function columnIn(mention: Mention, argument: string): number | undefined {
  return "place" in mention && mention.place.argument === argument
    ? mention.place.column
    : undefined;
}

function spell(part: Part): string {
  if (typeof part === "string") return part;
  if (part.words) return part.words;
  if ("call" in part) return `\`${part.call}\``;
  if ("option" in part) {
    return `\`${part.option}${part.value === undefined ? "" : `: ${JSON.stringify(part.value)}`}\``;
  }
  const { argument, row, column, point } = part.place;
  const indices = [row, column, point];
  while (indices.length > 0 && indices.at(-1) === undefined) indices.pop();
  return argument + indices.map((index) => `[${index ?? "*"}]`).join("");
}

export class Message {
  constructor(readonly parts: readonly Part[]) {}

  /** The same message with other names. Where `rename` gives nothing, the mention stays. */
  renamed(rename: (mention: Mention) => Text | undefined): Message {
    return new Message(
      this.parts.flatMap((part) => partsOf((typeof part !== "string" && rename(part)) || part)),
    );
  }

  /** As a caller of the numeric functions reads it. */
  toString(): string {
    return this.parts.map(spell).join("");
  }
}

/** Whatever can stand in a message. */
export type Text = Part | Message;

export const partsOf = (text: Text): readonly Part[] =>
  text instanceof Message ? text.parts : [text];

/** Texts one after another. Neighbouring strings become one part, and empty ones none. */
export function joined(...texts: readonly Text[]): Message {
  const parts: Part[] = [];
  for (const part of texts.flatMap(partsOf)) {
    if (typeof part === "string" && typeof parts.at(-1) === "string")
      parts.push(parts.pop() + part);
    else if (part) parts.push(part);
  }
  return new Message(parts);
}

export const separated = (texts: readonly Text[], separator: string): Message =>
  joined(...texts.flatMap((text, at) => [at ? separator : "", text]));

/**
 * The tag of a template that holds mentions, as in say`Raise ${option("alpha")}.` A line break in
 * the template, with the indent after it, stands for one space.
 */
export function say(strings: TemplateStringsArray, ...values: (Text | number)[]): Message {
  return joined(
    ...strings.flatMap((english, at) => {
      const value = values[at] ?? "";
      return [english.replace(/\n */g, " "), typeof value === "number" ? `${value}` : value];
    }),
  );
}

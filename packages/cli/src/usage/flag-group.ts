import { type Command, Option } from "commander";

/** The commands that fit a table. */
export type FitCommand = "fit" | "multi" | "fd";

/** A flag's value is parsed, or is one of some names. Without either it stays text. */
type Reading = ((text: string, earlier: never) => unknown) | readonly string[] | undefined;

/** A flag's help alone, or with more. It is `false` where a command lacks it. */
type Flag = string | readonly [help: string, Reading, refine?: (option: Option) => Option] | false;

interface Group {
  heading: string;
  /** By their usage, such as "--alpha <numbers>". */
  flags: Record<string, Flag>;
}

/** Some flags under a heading of the help. Those with an empty one come first. */
export function group<const Flags extends Group["flags"]>(heading: string, flags: Flags) {
  return { heading, flags };
}

export function addGroup(command: Command, { heading, flags }: Group): void {
  if (heading) command.optionsGroup(heading);
  for (const [usage, flag] of Object.entries(flags)) {
    if (!flag) continue;
    const [help, reading, refine] = typeof flag === "string" ? [flag] : flag;
    const option = new Option(usage, help);
    if (typeof reading === "function") option.argParser<never>(reading as () => never);
    else if (reading) option.choices(reading);
    command.addOption(refine?.(option) ?? option);
  }
}

export const mandatory = (option: Option) => option.makeOptionMandatory();

/** As commander names a flag: "--train-fraction <number>" is `trainFraction`, and "--no-header" `header`. */
type NameOf<Usage> = Usage extends `--no-${infer Name}`
  ? Name
  : Usage extends `--${infer Name} <${string}>`
    ? CamelCase<Name>
    : Usage extends `--${infer Name}`
      ? CamelCase<Name>
      : never;

type CamelCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

type ValueOf<Usage, Given> = Usage extends `${string}>`
  ? Given extends readonly [
      string,
      ((...given: never[]) => infer Value) | readonly (infer Value)[],
      unknown?,
    ]
    ? Value
    : string
  : boolean;

/** The name of each flag of a group, beside the type of its value. */
export type Parsed<Each> = Each extends { flags: infer All }
  ? { [Usage in keyof All]: [NameOf<Usage>, ValueOf<Usage, Exclude<All[Usage], false>>] }[keyof All]
  : never;

import { type Command, InvalidArgumentError, Option } from "commander";
import { badUsage } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { flagOf } from "../terminal/terms.js";
import { numberThat } from "./values.js";

/** "0:100,-5:5" as pairs of a low and a high end. */
function axisLimits(text: string): [number, number][] {
  const wanted = "a low and a high end, such as 0:100, or a list of such";
  return text.split(",").map((part) => {
    const ends = part.split(":").map(numberThat(wanted, () => true));
    if (ends.length === 2 && ends[0] < ends[1]) return [ends[0], ends[1]];
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  });
}

function checkPictureFlags(flags: Flags): void {
  for (const name of ["title", "view", "axisLimits"] as const) {
    if (flags[name] === undefined) continue;
    if (flags.plot === undefined)
      throw badUsage(`${flagOf(name)} is for a picture. Add --plot FILE.`);
    if (flags.evaluate && name !== "title") {
      throw badUsage(`${flagOf(name)} is for regions, and --evaluate draws none. Leave it out.`);
    }
  }
}

export function addPictureOptions(command: Command): void {
  command
    .optionsGroup("The picture of --plot:")
    .option("--title <text>", "its heading")
    .option(
      "--axis-limits <low:high>",
      "the ends of the responses' axes, for all or for each, such as 0:100,-5:5",
      axisLimits,
    )
    .hook("preAction", () => checkPictureFlags(command.opts()));
  if (["fd", "forecast"].includes(command.name())) return;
  const view = new Option("--view <name>", "how regions are drawn (default: by their kind)");
  command.addOption(view.choices(["plane", "intervals", "p-values"]));
}

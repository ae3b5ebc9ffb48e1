import { InvalidArgumentError } from "commander";
import { group } from "./flag-group.js";
import { numberThat } from "./values.js";

/** "0:100,-5:5" as pairs of a low and a high end. */
function axisLimits(text: string): [number, number][] {
  const wanted = "a low and a high end, such as 0:100, or a list of such";
  return text.split(",").map((part) => {
    const ends = part.split(":").map(numberThat(wanted));
    if (ends.length === 2 && ends[0] < ends[1]) return [ends[0], ends[1]];
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  });
}

export const pictureFlags = (drawsRegions: boolean) =>
  group("The picture of --plot:", {
    "--title <text>": "its heading",
    "--axis-limits <low:high>": [
      "the ends of the responses' axes, for all or for each, such as 0:100,-5:5",
      axisLimits,
    ],
    "--view <name>": drawsRegions && [
      "how regions are drawn (default: by their kind)",
      ["plane", "intervals", "p-values"] as const,
    ],
  });

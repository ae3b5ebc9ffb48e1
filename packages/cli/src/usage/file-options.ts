import { InvalidArgumentError } from "commander";
import { group } from "./flag-group.js";
import { decimalMark, delimiter, numberThat, textList } from "./values.js";

export const outputFlags = (fits: boolean) =>
  group("Output:", {
    "--format <name>": [
      "default: table, or the extension of --out",
      ["table", "csv", "json", "parquet"],
    ],
    "--out <file>": "write the results to a file",
    "--plot <file>": "draw them as .svg or .png, or write an .html report",
    "--verbose": "say all that was done, and not just the main points",
    "--save <file>": fits && "keep the predictor for conformal predict",
  });

export const readingFlags = (command: string) =>
  group("Reading files (needed only where a file is ambiguous):", {
    "--sheet <name>": "the sheet of an xlsx workbook, by name or number",
    "--new-sheet <name>": command !== "predict" && "the same for --new",
    "--no-header": "the first row is data, and the columns are named 1, 2, 3 and so on",
    "--transpose": [
      "each column is a curve, or a row of the table",
      undefined,
      (option) => (command === "fd" ? option.implies({ wide: true }) : option),
    ],
    "--na <marks>": ["more marks of a gap, such as -999,?", textList],
    "--delimiter <character>": ["what separates cells, such as ; or tab", delimiter],
    "--decimal <mark>": ["point or comma", decimalMark],
    "--date-order <order>": ["how to read 01/02/2024", ["day-first", "month-first"]],
    "--encoding <name>": "such as windows-1251 or shift_jis",
  });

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

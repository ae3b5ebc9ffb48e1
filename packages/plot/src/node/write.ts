import { extname } from "node:path";
import { ConformalError } from "conformal-core";
import { invalidOption } from "conformal-core/internal";
import { writeWhole } from "conformal-files/internal/whole-files";
import { checkOptions } from "../input/options.js";
import { type PngOptions, toPng } from "./png.js";
import { toSvg } from "./svg.js";

const reasons: Record<string, string> = {
  ENOENT: "its folder does not exist. Create the folder first",
  EISDIR: "it is a folder. Choose another name",
  EACCES: "permission is denied. Choose another folder",
  ENOSPC: "the disk is full. Free some space",
};

/**
 * Writes a figure to a `.svg` or `.png` file, as the name's ending says. The file appears whole or
 * not at all: if anything fails, an existing file stays as it was. One that is replaced keeps its mode and owner.
 *
 * @param options For a PNG only.
 * @throws ConformalError if the name has another ending, or the file cannot be written.
 */
export async function writeFigure(
  path: string,
  figure: SVGSVGElement,
  options: PngOptions = {},
): Promise<void> {
  const ending = typeof path === "string" ? extname(path).toLowerCase() : "";
  if (ending !== ".svg" && ending !== ".png") {
    throw invalidOption(
      "writeFigure takes a file name that ends in .svg or .png, and then the figure.",
    );
  }
  if (ending === ".svg") checkOptions("writeFigure for an SVG file", options, {});
  const content = ending === ".svg" ? toSvg(figure) : toPng(figure, options);
  await writeWhole([{ path, content }], (_, cause) => {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    const reason = reasons[code] ?? message;
    return new ConformalError("invalid-option", `Cannot write ${path}: ${reason}.`, { cause });
  });
}

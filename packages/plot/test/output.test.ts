import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { plotRegions, toPng, toSvg, writeFigure } from "../src/node.js";
import { failure } from "./reading.js";
import { box, markup } from "./samples.js";

const titled = (title) => plotRegions([box([0, 0], 1)], { title });
const figure = titled("Title");

test("markup in a name is escaped wherever it stands in an SVG", () => {
  const names = { title: markup, responses: [markup, markup], ids: [markup] };
  const svg = toSvg(plotRegions({ [markup]: [box([0, 0], 1)] }, names));
  expect(svg).not.toContain("<script");
  expect(svg).toContain(">&lt;script&gt;alert(1)&lt;/script&gt; &amp; &quot;x&quot;</text>");
});

test("characters that XML cannot hold are replaced", () => {
  const figure = plotRegions([box([0], 1)], { responses: ["a\u0000b\ud800c"] });
  expect(toSvg(figure)).toContain("a\ufffdb\ufffdc");
  expect(() => toPng(figure, { scale: 1 })).not.toThrow();
});

// System fonts are not loaded for these scripts, so missing text or glyphs would give equal images.
test.each([
  ["a", "b"],
  ["α", "β"],
  ["ж", "ш"],
  ["∞", "⁷"],
])("a PNG tells %s from %s with the package's own font", (one, other) => {
  const [a, b] = [one, other].map((title) => Buffer.from(toPng(titled(title), { scale: 1 })));
  expect(a.equals(b)).toBe(false);
});

test("a PNG has three pixels for each of the figure's, and refuses to be huge", () => {
  expect(Buffer.from(toPng(figure)).readUInt32BE(16)).toBe(
    3 * Number(figure.getAttribute("width")),
  );
  const wide = plotRegions([box([0, 0], 1)], { width: 4000 });
  expect(() => toPng(wide, { scale: 16 })).toThrow(failure("too-large", "Lower the scale"));
});

describe("writeFigure", () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "conformal-plot-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test("writes the format that the name says, over an older file", async () => {
    writeFileSync(join(folder, "a.svg"), "old");
    await writeFigure(join(folder, "a.svg"), figure);
    await writeFigure(join(folder, "b.PNG"), figure, { scale: 1 });
    expect(readFileSync(join(folder, "a.svg"), "utf8")).toBe(toSvg(figure));
    expect(readFileSync(join(folder, "b.PNG")).equals(toPng(figure, { scale: 1 }))).toBe(true);
    expect(readdirSync(folder)).toEqual(["a.svg", "b.PNG"]);
  });

  test("leaves everything as it was when it fails", async () => {
    writeFileSync(join(folder, "a.png"), "old");
    mkdirSync(join(folder, "b.svg"));
    const write = (name, content = figure) => writeFigure(join(folder, name), content);
    await expect(write("a.png", null)).rejects.toEqual(failure("invalid-data", "SVG element"));
    await expect(write("b.svg")).rejects.toEqual(failure("invalid-option", "it is a folder"));
    await expect(write("c/d.svg")).rejects.toEqual(failure("invalid-option", "does not exist"));
    await expect(write("e.pdf")).rejects.toEqual(failure("invalid-option", ".svg or .png"));
    expect(readFileSync(join(folder, "a.png"), "utf8")).toBe("old");
    expect(readdirSync(folder)).toEqual(["a.png", "b.svg"]);
  });
});

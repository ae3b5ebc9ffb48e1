import { chmodSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { split } from "conformal-multi";
import { expect, onTestFinished, test } from "vitest";
import { plotRegions, writeFigure } from "../src/node.js";

test.skipIf(process.platform === "win32")(
  "writeFigure keeps the mode of a file that it replaces",
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "conformal-plot-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const x = Array.from({ length: 40 }, (_, i) => [i]);
    const predictor = await split({ x, y: x.map(([t]) => [Math.sin(t), Math.cos(t)]), seed: 1 });
    const figure = plotRegions(await predictor.predict([[10]]));
    const path = join(folder, "figure.svg");
    for (const mode of [0o600, 0o666]) {
      writeFileSync(path, "old");
      chmodSync(path, mode);
      await writeFigure(path, figure);
      expect(statSync(path).mode & 0o777).toBe(mode);
      expect(readFileSync(path, "utf8")).toContain("<svg");
    }
  },
);

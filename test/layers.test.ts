import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, it } from "vitest";

/** For each source file of a package, the files that it imports, for types or for values. */
function importsOf(name: string): Map<string, string[]> {
  const root = join(import.meta.dirname, "../packages", name, "src");
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return new Map(
    files.map((file) => {
      const found = readFileSync(join(root, file), "utf8").matchAll(
        /(?:from |import\()"(\.[^"]*)\.js"/g,
      );
      const resolve = ([, path]) => relative(root, join(root, dirname(file), `${path}.ts`));
      return [file, Array.from(found, resolve)];
    }),
  );
}

it.each(["core", "table", "files", "multi", "fd", "plot", "parallel", "cli"])(
  "no imports of %s run in a circle",
  (name) => {
    const left = importsOf(name);
    expect(left.size).toBeGreaterThan(5);
    const isImported = (file) => [...left.values()].some((targets) => targets.includes(file));
    for (let size = 0; size !== left.size; ) {
      size = left.size;
      for (const [file, targets] of left) {
        if (!isImported(file) || !targets.some((target) => left.has(target))) left.delete(file);
      }
    }
    expect([...left.keys()]).toEqual([]);
  },
);

/** From the bottom up, as CONTRIBUTING.md lists them. */
const layers = [
  ...[
    "message.ts",
    "warning.ts",
    "error.ts",
    "data",
    "linear",
    "statistics",
    "regions",
    "scores",
    "options.ts",
    "results.ts",
    "twin.ts",
  ],
  ...["vectors.ts", "models", "fitting", "methods", "series", "saving", "evaluation", "standalone"],
  ...["internal.ts", "index.ts"],
];

it("no import of core runs up its layers", () => {
  const layerOf = (file) => layers.indexOf(file.split(/[\\/]/)[0]);
  const upward = [...importsOf("core")].flatMap(([file, targets]) =>
    targets.filter((target) => layerOf(target) > layerOf(file)).map((to) => `${file} -> ${to}`),
  );
  expect(upward).toEqual([]);
});

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages that get published. `short` is the folder's name, such as "multi". */
export const publicPackages = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name: short }) => {
    const folder = join(root, "packages", short);
    return { short, folder, manifest: readManifest(folder) };
  })
  .filter(({ manifest }) => !manifest.private);

/** All that can be imported. `name` is "conformal-plot/node", and `subpath` its umbrella's "./plot/node". */
export const entryPoints = publicPackages.flatMap(({ short, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([key]) => key !== "./package.json")
    .map(([key, { default: file }]) => ({
      name: manifest.name + key.slice(1),
      subpath: `./${short}${key.slice(1)}`,
      isPublic: !key.startsWith("./internal"),
      short,
      file,
      source: join(folder, file.replace(/dist\/(.*)\.js$/, "src/$1.ts")),
    })),
);

export const publicEntryPoints = entryPoints.filter(({ isPublic }) => isPublic);

/** What today's sources compile into. A package's dist/ can hold more, since tsc deletes nothing. */
export function builtFiles(folder) {
  return filesUnder(join(folder, "src")).flatMap((source) =>
    [".js", ".d.ts"].map((ending) => `dist/${source.replace(/\.ts$/, ending)}`),
  );
}

/** The files under a folder, as paths that count from it, with forward slashes. */
export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"));
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  publicEntryPoints,
  publicPackages,
  readManifest,
  root,
} from "../scripts/workspace/packages.js";

const umbrella = readManifest(root);
const ours = publicPackages.map(({ manifest }) => manifest.name);

describe("the root package, which npm installs from git,", () => {
  it.each(["dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"])(
    "has just the outside %s of the packages",
    (field) => {
      const wanted = publicPackages
        .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
        .filter(([name]) => !ours.includes(name));
      expect(umbrella[field] ?? {}).toEqual(Object.fromEntries(wanted));
      // Two packages may ask for different versions of one name.
      for (const [name, range] of wanted) expect(umbrella[field][name], name).toEqual(range);
    },
  );

  it("exports every public entry point, and no internal one", () => {
    const wanted = publicEntryPoints.map(({ subpath, short, file }) => [
      subpath,
      `./dist/${short}/${file.slice(2)}`,
    ]);
    expect(umbrella.exports).toEqual(Object.fromEntries(wanted));
  });
});

describe.each(publicPackages)("the package $short", ({ folder, manifest }) => {
  it("has a README, and the licence and Node version of the project", () => {
    expect(existsSync(join(folder, "README.md"))).toBe(true);
    expect(manifest).toMatchObject({ license: umbrella.license, engines: umbrella.engines });
  });

  it("is built afresh whenever it is packed", () => {
    expect(manifest.scripts.prepack).toBe("tsc -b && node ../../scripts/prune.js");
  });
});

// A Markdown formatter can turn the front matter into a heading, and the release then loses it.
it("every changeset starts with the public packages that it changes", () => {
  const folder = join(root, ".changeset");
  const frontMatter = new RegExp(`^---\n("(${ours.join("|")})": (patch|minor|major)\n)+---\n`);
  const faulty = readdirSync(folder).filter(
    (name) => name.endsWith(".md") && !frontMatter.test(readFileSync(join(folder, name), "utf8")),
  );
  expect(faulty).toEqual([]);
});

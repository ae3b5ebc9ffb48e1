import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.js";
import { pnpm } from "./run.js";

/** npm leaves this when it has rearranged node_modules. */
const npmTrace = join(root, "node_modules/.package-lock.json");

function isInstalled() {
  if (existsSync(npmTrace)) return false;
  // pnpm keeps a copy of the lockfile that it last installed.
  const copy = join(root, "node_modules/.pnpm/lock.yaml");
  return existsSync(copy) && readFileSync(copy).equals(readFileSync(join(root, "pnpm-lock.yaml")));
}

function install() {
  console.error("Installing the project's dependencies...");
  pnpm([
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    // The compiler is needed even where NODE_ENV is "production".
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ]);
  rmSync(npmTrace, { force: true });
  // With no lockfile, a later `npm install` would plan from pnpm's links, follow them into every
  // dependency's own development tools, and crash. With an empty one it plans from package.json.
  const npmLockfile = join(root, "package-lock.json");
  if (!existsSync(npmLockfile)) writeFileSync(npmLockfile, '{"lockfileVersion":3,"packages":{}}\n');
}

export function setUp() {
  if (!isInstalled()) install();
}

export function build() {
  setUp();
  if (!existsSync(join(root, "packages/cli/dist"))) console.error("Building the packages...");
  pnpm(["turbo", "run", "build", "--output-logs=errors-only"]);
}

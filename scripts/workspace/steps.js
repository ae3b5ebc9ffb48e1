import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages.js";
import { pnpm } from "./run.js";

/** pnpm keeps a copy of the lockfile that it last installed. */
function isInstalled() {
  const copy = join(root, "node_modules/.pnpm/lock.yaml");
  return existsSync(copy) && readFileSync(copy).equals(readFileSync(join(root, "pnpm-lock.yaml")));
}

export function install() {
  console.error("Installing the project's dependencies...");
  pnpm([
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    // The compiler is needed even where NODE_ENV is "production".
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ]);
}

export function setUp() {
  if (!isInstalled()) install();
}

export function build() {
  setUp();
  if (!existsSync(join(root, "packages/cli/dist"))) console.error("Building the packages...");
  pnpm(["turbo", "run", "build", "--output-logs=errors-only"]);
}

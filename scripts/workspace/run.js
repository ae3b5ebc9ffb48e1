import { spawnSync } from "node:child_process";
import { readManifest, root } from "./packages.js";

// npm hands its settings to scripts. Those of `npm install --global` would send our own installs
// to the global folder, and `--force` would make pnpm fetch the binaries of every platform.
const inherited = /^npm_config_(global|prefix|force|location|install_links|dry_run)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  TURBO_TELEMETRY_DISABLED: "1",
};

/** Runs a program and returns its standard output. All it printed is shown only if it fails. */
export function run(program, words, cwd = root) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && /^np[mx]$/.test(program);
  const { status, error, stdout, stderr } = spawnSync(program, words, {
    cwd,
    env,
    shell,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return stdout;
  console.error(error?.message ?? stdout + stderr);
  console.error(`Failed in ${cwd}: ${program} ${words.join(" ")}`);
  process.exit(1);
}

/** Runs the pinned pnpm. Through npx it needs no installation, and turbo finds it on the PATH. */
export function pnpm(words, cwd = root) {
  const { packageManager } = readManifest(root);
  return run("npx", ["--yes", "--prefer-offline", packageManager, ...words], cwd);
}

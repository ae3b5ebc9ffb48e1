import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./puppet-data.js";

/** Runs a module's text in a new Node process, as if it lay in `folder`. */
export function runScript(text: string, folder: URL | string = new URL(".", import.meta.url)) {
  const child = spawn(process.execPath, ["--input-type=module", "--eval", text], { cwd: folder });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const ended = once(child, "close").then(([code]) => ({ code, output }));
  const kill = () => {
    child.kill("SIGKILL");
    return ended;
  };
  return { child, ended, kill, output: () => output };
}

/** A folder that holds this package, with only these dependencies and some changes to its manifest. */
export function copyOfPackage(dependencies: string[], changes = {}) {
  const folder = scratchFolder();
  const own = (path) => new URL(`../${path}`, import.meta.url);
  cpSync(own("dist"), join(folder, "dist"), { recursive: true });
  const manifest = JSON.parse(readFileSync(own("package.json"), "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, ...changes }));
  mkdirSync(join(folder, "node_modules"));
  for (const name of dependencies) {
    const target = realpathSync(own(`node_modules/${name}`));
    symlinkSync(target, join(folder, "node_modules", name), "junction");
  }
  return folder;
}

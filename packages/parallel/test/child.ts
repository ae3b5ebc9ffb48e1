import { spawn } from "node:child_process";
import { once } from "node:events";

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

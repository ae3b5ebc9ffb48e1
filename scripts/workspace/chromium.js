import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The machine's own Chromium, if it has one. */
export const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  )
  .find((path) => existsSync(path));

export function launchChromium() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

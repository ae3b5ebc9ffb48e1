// Draws docs/images/. Each picture is the file of its name that the code of its page writes, so it
// shows what a reader of that page gets. NAME.png beside a report NAME.html is the report's top.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../workspace/chromium.js";
import { root } from "../workspace/packages.js";
import { manualPages } from "./pages.js";
import { newFolder, newScratch, pageOf, runPage, sourceOf } from "./run-page.js";

async function photograph(report, path) {
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage({ offline: true, viewport: { width: 820, height: 630 } });
    await tab.goto(pathToFileURL(report).href);
    await tab.screenshot({ path });
  } finally {
    await browser.close();
  }
}

const images = join(root, "docs/images");
const scratch = newScratch();
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
mkdirSync(images, { recursive: true });

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : ["README.md", ...manualPages()]) {
  const page = pageOf(readFileSync(join(root, name), "utf8"));
  if (page.pictures.length === 0) continue;
  const folder = newFolder(scratch);
  await runPage(page, folder);
  for (const picture of page.pictures) {
    const source = sourceOf(picture, folder);
    assert(source, `${name} shows ${picture}, which its code does not write.`);
    if (source.endsWith(".html")) await photograph(source, join(images, picture));
    else copyFileSync(source, join(images, picture));
    console.log(`Drew docs/images/${picture}`);
  }
}

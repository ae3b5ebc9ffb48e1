// Opens the built site in Chromium, offline. It is apart from `npm test` since the site is slow to build.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { executablePath, launchChromium } from "../workspace/chromium.js";
import { filesUnder, root } from "../workspace/packages.js";

assert(executablePath, "This check needs Chromium on the PATH.");
const site = join(root, "site");
const browser = await launchChromium();
after(() => browser.close());

const page = await browser.newPage({ offline: true });
const errors = [];
page.on("pageerror", (error) => errors.push(error.message));

async function open(file) {
  await page.goto(pathToFileURL(join(site, file)).href);
  await page.locator(".col-content").waitFor();
}

/** Runs in the page: what is wrong with its layout. */
async function layoutFaults() {
  await document.fonts.ready;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const overflows = (element) => element.scrollWidth > element.clientWidth;
  const wraps = (code) => getComputedStyle(code).whiteSpace !== "pre";
  return [
    overflows(document.documentElement) && "the page scrolls sideways",
    all(".table:has(.prose)").some(overflows) && "a table of prose scrolls sideways",
    all("pre > code").some(wraps) && "code wraps",
    all("p, li, td").some(({ innerHTML }) => /\$<code>/.test(innerHTML)) &&
      "a formula is not typeset",
  ].filter(Boolean);
}

test("the manual and the pages of some functions fit 1,280 and 390 pixels", async () => {
  const files = filesUnder(site).filter((file) =>
    /^(index|documents|functions.*(split|plot)).*\.html$/.test(file),
  );
  assert(files.length > 20);
  const faults = [];
  for (const file of files) {
    await open(file);
    for (const width of [1280, 390]) {
      await page.setViewportSize({ width, height: 800 });
      for (const fault of await page.evaluate(layoutFaults))
        faults.push(`${file}, ${width}: ${fault}`);
    }
  }
  assert.deepEqual([...faults, ...errors], []);
});

test("a function's page lists its options, each with its meaning", async () => {
  await open("functions/conformal-multi.split.html");
  const text = await page.locator(".options").innerText();
  assert.match(text, /alpha\s*number\s+The share of outcomes/);
  assert.match(text, /trainFraction/);
});

for (const width of [1280, 390]) {
  test(`at ${width} pixels, moving alpha redraws the live example's region`, async () => {
    await page.setViewportSize({ width, height: 800 });
    await open("documents/How_it_works.html");
    const example = page.locator("#live-example");
    const heightAt = async (alpha, says) => {
      await example.getByRole("slider").fill(String(alpha));
      await example.getByRole("status").filter({ hasText: says }).waitFor();
      return example
        .locator('[aria-label="geo"] path')
        .first()
        .evaluate((path) => path.getBBox().height);
    };
    // These are the ranks ⌈115 (1 - α)⌉.
    const narrow = await heightAt(0.5, "holds 58 of the 114");
    const wide = await heightAt(0.05, "holds 110 of the 114");
    assert(wide > 1.5 * narrow);
    await heightAt(0.005, "unbounded");
    assert.deepEqual([...(await page.evaluate(layoutFaults)), ...errors], []);
  });
}

test("the recipe for a browser draws its regions, and fits in a Web Worker", async () => {
  const recipe = readFileSync(join(root, "docs/browser.md"), "utf8");
  const [[main, worker, more], [html]] = ["js", "html"].map((language) =>
    Array.from(
      recipe.matchAll(new RegExp(`\`\`\`${language}.*\\n([^]*?)\`\`\``, "g")),
      (block) => block[1],
    ),
  );
  const bundle = async (contents) => {
    const stdin = { contents, resolveDir: join(root, "examples") };
    const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
    return { contentType: "text/javascript", body: outputFiles[0].text };
  };
  const days = Array.from({ length: 40 }, (_, day) => ({
    rain: day % 7,
    start: (day * day) % 17,
    end: (day * day) % 23,
  }));
  const files = {
    "/": { contentType: "text/html", body: html },
    "/bundle.js": await bundle(main + more),
    "/worker.bundle.js": await bundle(worker),
    "/days.json": { json: days },
  };
  // Every request is answered here, and none leaves the browser.
  const served = await browser.newPage({ offline: true });
  await served.route("**", (route) =>
    route.fulfill(files[new URL(route.request().url()).pathname] ?? { status: 404 }),
  );
  await served.goto("http://recipe.test/");
  assert.match(await served.locator("body > svg").textContent(), /Dry.*5 mm of rain/s);
  await served
    .locator("output")
    .filter({ hasText: /^On a dry day, \d+ to \d+ trips start$/ })
    .waitFor();
  assert.equal(served.workers().length, 1);
});

import { join } from "node:path";
import { build } from "esbuild";
import { JSX } from "typedoc";
import { root } from "../workspace/packages.js";

const libraries = join(root, "examples/node_modules");

/** Bundles live/penguins.js into the site, and loads it on the page that has a place for it. */
export function addLiveExample({ renderer }) {
  const script = "assets/live-example.js";
  renderer.hooks.on("body.end", (context) =>
    context.page.model.content?.some(({ text }) => text.includes('id="live-example"'))
      ? JSX.createElement("script", { defer: true, src: context.relativeURL(script) })
      : JSX.createElement(JSX.Fragment, null),
  );
  renderer.postRenderAsyncJobs.push(async ({ outputDirectory }) => {
    await build({
      entryPoints: [join(import.meta.dirname, "live/penguins.js")],
      outfile: join(outputDirectory, script),
      nodePaths: [libraries],
      alias: { "penguins.json": join(libraries, "vega-datasets/data/penguins.json") },
      // The packages are taken as built, as a user's bundler takes them.
      tsconfigRaw: {},
      bundle: true,
      minify: true,
      // A page that is opened from a folder may not load a module.
      format: "iife",
    });
  });
}

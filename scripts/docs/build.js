// Builds site/: the README, the manual and the API. Any warning fails the build.
import { join } from "node:path";
import { Application, Converter, ReflectionKind } from "typedoc";
import { publicEntryPoints, publicPackages, root } from "../workspace/packages.js";
import { addFormulaStyles, typesetFormulas } from "./formulas.js";
import { brokenLinks } from "./links.js";
import { addLiveExample } from "./live-example.js";
import { listOptions } from "./options.js";
import { manualPages, titleOf } from "./pages.js";
import { fitTables } from "./tables.js";

process.chdir(root);
const pages = manualPages();
const app = await Application.bootstrap({
  entryPoints: publicEntryPoints.map(({ source }) => source),
  projectDocuments: pages,
  packagesRequiringDocumentation: publicPackages.map(({ manifest }) => manifest.name),
  customCss: join(import.meta.dirname, "site.css"),
  markdownItLoader: (parser) => parser.use(typesetFormulas).use(fitTables),
});
listOptions(app);
addFormulaStyles(app);
addLiveExample(app);

// typedoc would name modules and pages after their files. It makes both in the order given.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  project.getChildrenByKind(ReflectionKind.Module).forEach((module, index) => {
    module.name = publicEntryPoints[index].name;
  });
  project.documents.forEach((document, index) => {
    document.name = titleOf(pages[index]);
  });
});

const project = await app.convert();
if (!project) process.exit(1);
app.validate(project);
await app.generateOutputs(project);

const site = app.options.getValue("out");
for (const link of brokenLinks(site)) app.logger.error(`Broken link: ${link}`);
if (app.logger.hasErrors() || app.logger.hasWarnings()) {
  console.error("The documentation has the faults listed above.");
  process.exit(1);
}
console.log(`Open ${join(site, "index.html")} in a browser.`);

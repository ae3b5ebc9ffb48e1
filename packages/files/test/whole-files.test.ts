import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, readdirSync, readFileSync, statSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { scratch } from "./scratch.js";

const { folder, path, write } = scratch();
const writer = new URL("../dist/writing/whole-files.js", import.meta.url);

test.runIf(process.getuid?.() === 0)(
  "a user who may not give a file away leaves it to its owner",
  () => {
    chmodSync(folder, 0o777);
    chownSync(write("shared.csv", "old and longer"), 1234, 5678);
    chmodSync(path("shared.csv"), 0o666);
    const script = `
    import { writeWhole } from "${writer}";
    process.setgid(4321);
    process.setuid(4321);
    await writeWhole([{ path: "shared.csv", content: "new" }], (_, cause) => cause);`;
    const { stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: folder,
    });
    expect(`${stderr}`).toBe("");
    expect(statSync(path("shared.csv"))).toMatchObject({ uid: 1234, gid: 5678 });
    expect([readFileSync(path("shared.csv"), "utf8"), readdirSync(folder)]).toEqual([
      "new",
      ["shared.csv"],
    ]);
  },
);

test("the writer, which conformal-plot loads too, brings nothing with it", async () => {
  const options = { bundle: true, platform: "node", write: false, metafile: true };
  const { metafile } = await build({ entryPoints: [writer.pathname], ...options });
  expect(Object.keys(metafile.inputs)).toHaveLength(1);
});

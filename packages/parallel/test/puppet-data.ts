import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { modelModule } from "conformal-parallel";
import { generator, times } from "conformal-test-utils";
import { expect, onTestFinished, vi } from "vitest";

export const puppetUrl = new URL("./models/puppet.js", import.meta.url);
export const smootherUrl = new URL("./models/smoother.js", import.meta.url);
export const ROWS = 20;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "conformal-parallel-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** Data for the puppet model, which makes `trouble` in the fit without row `at`. */
export function puppetData(trouble?: string, at = 3) {
  const log = join(scratchFolder(), "log");
  const events = (kind) =>
    (existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [])
      .map((line) => JSON.parse(line))
      .filter(({ event }) => event === kind);
  return {
    data: {
      x: times(ROWS, (id) => ({ id, log, trouble, at })),
      y: times(ROWS, generator(1).normal),
      model: modelModule(puppetUrl),
    },
    xNew: [{ id: "new" }],
    events,
    /** Resolves, with where it runs, once the fit that blocks has begun. */
    blocked: () =>
      eventually(() => {
        expect(events("blocked")).not.toEqual([]);
        return events("blocked")[0];
      }),
    unblock: () => writeFileSync(`${log}.go`, ""),
    /** Resolves once the fit that blocks has stopped writing to the log. */
    stopped: () =>
      eventually(async () => {
        const before = events("blocked").length;
        await sleep(300);
        expect(events("blocked").length).toBe(before);
      }),
  };
}

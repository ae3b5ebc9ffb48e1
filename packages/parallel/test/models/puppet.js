import { appendFileSync, existsSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { ConformalError } from "conformal-core";

const place = { argument: "x", row: 2, column: 1 };

const pause = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Each copy of the data gets a number, which shows how often it crossed to this thread. */
const copies = new Map();
function copyOf(row) {
  if (!copies.has(row)) copies.set(row, [...copies.keys()].filter((r) => r.id === row.id).length);
  return copies.get(row);
}

/** Predicts the mean. Its rows say where to log, and what to do in the fit that lacks row `at`. */
export default {
  fit(x, y) {
    const { log, trouble, at } = x[0];
    const note = (event, row) => {
      const entry = { event, pid: process.pid, threadId, copy: copyOf(row) };
      appendFileSync(log, `${JSON.stringify(entry)}\n`);
    };
    const act = x.some(({ id }) => id === at) ? undefined : trouble;
    note("fit", x[0]);
    if (act === "throw") throw Object.assign(new RangeError("no such luck"), { code: "E_LUCK" });
    if (act === "place") throw new ConformalError("invalid-data", "x[2][1] is odd.", { place });
    if (act === "exit") process.exit(7);
    if (act === "kill") process.kill(process.pid, "SIGKILL");
    if (act === "hang") return new Promise(() => {});
    while (act === "block" && !existsSync(`${log}.go`)) {
      note("blocked", x[0]);
      pause(10);
    }
    const mean = y.reduce((sum, [value]) => sum + value, 0) / y.length;
    return {
      predict(rows) {
        if (rows[0].id === "new") note("predict", rows[0]);
        return rows.map(() => (act === "nan" ? Number.NaN : mean));
      },
    };
  },
};

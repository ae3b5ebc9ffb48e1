import { readFileSync } from "node:fs";
import { assertClose, assertFails, generator, refitted } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { savedCases } from "./saved-cases.js";
import { twins } from "./twins.js";

const factsOf = ({ method, alpha, guarantee, seed, warnings }) => ({
  method,
  alpha,
  guarantee,
  seed,
  warnings,
});
const { x, y } = generator(1).linearData(40, 2, 2);

describe.each(twins)("a saved predictor of $name", (entry) => {
  const { twin, linear } = entry;
  const cases = Object.entries(savedCases(entry));

  it.each(cases)(
    "gives the same results to the bit, and saves to the same text: %s",
    async (_, [make, ask]) => {
      const original = await make();
      const text = twin.save(original);
      const loaded = twin.load(text);
      expect(twin.save(loaded)).toBe(text);
      expect(factsOf(loaded)).toEqual(factsOf(original));
      expect(await ask(loaded)).toStrictEqual(await ask(original));
    },
  );

  const released = JSON.parse(
    readFileSync(new URL(`fixtures/saved/version-1-${entry.name}.json`, import.meta.url), "utf8"),
  );
  it.each(Object.entries(released))(
    "of format version 1 still gives its results: %s",
    async (name, { file, bounds }) => {
      const [, ask] = savedCases(entry)[name];
      const regions = await ask(twin.load(JSON.stringify(file)));
      assertClose(
        regions.flatMap(({ lower, upper }) => [lower, upper].flat(2)),
        bounds.map(Number),
        1e-12,
      );
    },
  );

  it("takes back the fits of the user's own models", async () => {
    const original = await twin.split({
      x,
      y,
      model: refitted(linear()),
      scaleModel: refitted(linear()),
    });
    const text = twin.save(original);
    const { fit, scaleFit } = original;
    expect(await twin.load(text, { fit, scaleFit }).predict(x)).toStrictEqual(
      await original.predict(x),
    );
    await assertFails(() => twin.load(text), "invalid-option", /load\(text, \{ fit \}\)/);
    await assertFails(() => twin.load(text, { fit }), "invalid-option", /scaleFit/);
    await assertFails(() => twin.load(text, { fit: {}, scaleFit }), "invalid-model", /predict/);
  });

  it("is refused where it would need many of the user's fits, or is no predictor", async () => {
    const many = await twin.cvPlus({ x, y, model: refitted(linear()) });
    await assertFails(() => twin.save(many), "unsupported", /many fits of your own model/);
    await assertFails(() => twin.save(twin.split({ x, y })), "invalid-option", /Await/);
    await assertFails(() => twin.save({}), "invalid-option", /takes a predictor/);
  });

  it("survives reformatting, reordered keys and a byte-order mark", async () => {
    const original = await twin.split({ x, y });
    const reverse = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const text = `\uFEFF${JSON.stringify(JSON.parse(twin.save(original)), reverse, 2).replaceAll("\n", "\r\n")}`;
    expect(await twin.load(text).predict(x)).toStrictEqual(await original.predict(x));
  });

  it.each([
    [/truncated/, (text) => text.slice(0, -20)],
    [/truncated/, () => ""],
    [/not a predictor saved by the library/, () => '{"name":"other"}'],
    [/not a predictor saved by the library/, () => "null"],
    [/format version 4 by a newer release/, (text) => text.replace('"version":1', '"version":4')],
    [/damaged or was edited/, (text) => text.replace('"alpha":0.1', '"alpha":0.01')],
    [/takes the text that save gave/, (text) => JSON.parse(text)],
  ])("that is spoilt gets a clear error: %s", async (message, spoil) => {
    const text = spoil(twin.save(await twin.split({ x, y })));
    await assertFails(() => twin.load(text), "invalid-file", message);
  });

  it("cannot be loaded by the other twin", async () => {
    const other = twins.find((each) => each !== entry).twin;
    await assertFails(
      async () => other.load(twin.save(await twin.split({ x, y }))),
      "invalid-file",
      /Use the load of that package/,
    );
  });
});

it("saved curves keep the observations that predict() defaults to", async () => {
  const { twin } = twins[1];
  for (const method of [twin.split, twin.jackknifePlus, twin.cvPlus, twin.full]) {
    const original = await method({ x, y });
    expect(await twin.load(twin.save(original)).predict()).toStrictEqual(await original.predict());
  }
});

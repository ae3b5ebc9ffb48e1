// Regions around a model that lives behind an HTTP service, here a stand-in on this machine.
// After `npm run build`: node examples/async-model.js
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { randomStream } from "conformal-core";
import { ridge, split } from "conformal-multi";

// The service. Yours could be in any language: it trains a model, and predicts by the model's id.
const fits = [];
const routes = {
  "/fit": ({ x, y }) => ({ id: fits.push(ridge().fit(x, y)) - 1 }),
  "/predict": ({ id, x }) => ({ predictions: fits[id].predict(x) }),
};
const server = createServer(async (request, response) => {
  try {
    response.end(JSON.stringify(routes[request.url](await json(request))));
  } catch (error) {
    response.writeHead(400).end(error.message);
  }
});
await once(server.listen(0, "127.0.0.1"), "listening");

async function post(path, body) {
  const address = `http://127.0.0.1:${server.address().port}${path}`;
  const response = await fetch(address, { method: "POST", body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
  return response.json();
}

// The model: both fit and predict may return a promise.
const remote = {
  async fit(x, y) {
    const { id } = await post("/fit", { x, y });
    return { predict: async (rows) => (await post("/predict", { id, x: rows })).predictions };
  },
};

// Made-up data. The second response is curved, so the model is wrong; coverage holds all the same.
const { uniform } = randomStream(1);
function draw(count) {
  const x = Array.from({ length: count }, () => [uniform(), uniform()]);
  return { x, y: x.map(([a, b]) => [2 * a - b + uniform(), 4 * a * b + uniform()]) };
}

try {
  const predictor = await split({ ...draw(2000), model: remote, alpha: 0.1, seed: 1 });
  const fresh = draw(1000);
  const regions = await predictor.predict(fresh.x);
  const covered = regions.filter((region, i) => region.contains(fresh.y[i])).length;
  console.log(`Covered ${covered} of ${regions.length} new rows, aiming at 90%.`);
} finally {
  server.close();
}

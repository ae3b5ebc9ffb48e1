// Tomorrow's highest and lowest temperature in Seattle, jointly, from today's weather.
// Data: NOAA. See data/README.md.
import { calibrate, linear, online } from "conformal-multi";
import { weather as days } from "./data/tables.mjs";

const rows = days.slice(1).map((tomorrow, i) => {
  const { rain, high, low, wind } = days[i];
  const angle = (2 * Math.PI * i) / 365.25;
  const month = Number(tomorrow.date.slice(5, 7));
  return {
    date: tomorrow.date,
    season: month >= 4 && month <= 9 ? "April to September" : "October to March",
    x: [high, low, rain, wind, Math.sin(angle), Math.cos(angle)],
    y: [tomorrow.high, tomorrow.low],
  };
});
const years = (first, last) =>
  rows.filter(({ date }) => date >= `${first}` && date < `${last + 1}`);
const column = (some, name) => some.map((row) => row[name]);

// Train on 2012, calibrate on 2013, and forecast each day of 2014 and 2015.
const [training, calibration, future] = [years(2012, 2012), years(2013, 2013), years(2014, 2015)];
const fit = linear().fit(column(training, "x"), column(training, "y"));
const [past, forecasts] = [calibration, future].map((some) => fit.predict(column(some, "x")));

const fixed = await calibrate({ y: column(calibration, "y"), predicted: past, seed: 1 });

// Days are not exchangeable, so only the tracker's promise is proven here: its long-run miss rate.
const tracker = online({ alpha: 0.1, gamma: 0.02, window: 365 });
for (const [i, { y }] of calibration.entries()) tracker.update(past[i], y);
const tracked = future.map(({ y }, i) => {
  const region = tracker.predict(forecasts[i]);
  tracker.update(forecasts[i], y);
  return region;
});

const results = {
  calibrate: await fixed.predict(forecasts),
  online: tracked,
};
const summarise = (regions) => {
  const share = (season) => {
    const chosen = [...future.keys()].filter((i) => !season || future[i].season === season);
    return Number(
      (chosen.filter((i) => regions[i].contains(future[i].y)).length / chosen.length).toFixed(3),
    );
  };
  const areas = regions.map((region) => region.volume()).sort((a, b) => a - b);
  return {
    covered: share(),
    "April to September": share("April to September"),
    "October to March": share("October to March"),
    "median area (°C²)": Math.round(areas[areas.length >> 1]),
  };
};
console.table(
  Object.fromEntries(Object.entries(results).map(([name, regions]) => [name, summarise(regions)])),
);

const { lower, upper } = tracked.at(-1);
const [high, low] = lower.map((end, j) => `${end.toFixed(1)} to ${upper[j].toFixed(1)} °C`);
console.log(
  `${future.at(-1).date}: highest ${high}, lowest ${low}. Observed: ${future.at(-1).y.join(" and ")}.`,
);
console.log(
  `online missed ${tracker.missRate.toFixed(3)} of ${tracker.steps} days; ` +
    `on any data it would be within ${tracker.missRateBound.toFixed(3)} of 0.1.`,
);

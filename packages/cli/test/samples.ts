/** Uniform numbers in (-1, 1) from Park and Miller's generator. */
function noise(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

const round = (value) => Number(value.toFixed(2));

export function toCsv(records, columns = Object.keys(records[0])) {
  const lines = records.map((record) => columns.map((name) => record[name] ?? "").join(","));
  return `${[columns.join(","), ...lines].join("\n")}\n`;
}

/** Made-up days: `start` and `end` depend on `rain`, `temp` and `zone`. */
export function days(count, seed = 12345) {
  const next = noise(seed);
  return Array.from({ length: count }, (_, index) => {
    const rain = round(5 + 5 * next());
    const temp = round(10 * next());
    const zone = ["north", "east", "south"][index % 3];
    const mean = 100 - 3 * rain + 2 * temp + 10 * (index % 3);
    const [start, end] = [round(mean + 8 * next()), round(mean / 2 + 4 * next())];
    return { day: `day ${index + 1}`, rain, temp, zone, start, end };
  });
}

/** The design of `days`: "east" sorts first, and so has no indicator. */
export const design = (records) =>
  records.map(({ rain, temp, zone }) => [
    rain,
    temp,
    Number(zone === "north"),
    Number(zone === "south"),
  ]);

export const responses = (records) => records.map(({ start, end }) => [start, end]);

export const times = [0, 0.5, 2, 10];

/** Made-up curves `hip` and `knee`, with a constant `age` and a curve `load`. */
export function walkers(count, seed = 54321) {
  const next = noise(seed);
  return Array.from({ length: count }, (_, index) => {
    const age = round(8 + 3 * next());
    const load = times.map(() => round(next()));
    const hip = times.map((time, point) => round(time + age + 2 * load[point] + next()));
    const knee = times.map((time) => round(age - time + next()));
    return { child: `c${index + 1}`, sex: index % 2 ? "boy" : "girl", age, load, hip, knee };
  });
}

export const longRecords = (curves) =>
  curves.flatMap(({ load, hip, knee, ...rest }) =>
    times.map((t, point) => ({
      ...rest,
      t,
      load: load[point],
      hip: hip?.[point],
      knee: knee?.[point],
    })),
  );

// The command lines whose results are frozen. A line that is added needs record.js to be run again.
export { writeInputs } from "./inputs.js";

const json = (start, ...ends) => ends.map((end) => `${start} ${end} --format json`);
const csv = (start, ...ends) => ends.map((end) => `${start} ${end} --format csv`);
const both = (start, ...ends) => [...json(start, ...ends), ...csv(start, ...ends)];
const asTheyAre = (start, ...ends) => ends.map((end) => `${start} ${end}`);

const rows = "multi rows.csv --y u,v --x a,b";
const few = "multi few.csv --y u,v --x a --new new.csv";
const scored = "multi rows.csv --y u,v --predicted u_hat,v_hat";
const quantiles = "--lower u_lo,v_lo --upper u_hi,v_hi";
const online = "multi few.csv --y u,v --predicted u_hat,v_hat --method online --alpha 0.3";
const plain = "--y u,v --id name";

const multi = [
  ...both("multi plain.csv", plain),
  ...json(rows, "--alpha 0.2,0.05", "--seed 7", "--delta 0.2", "--modulation identity"),
  ...csv(rows, "--alpha 0.2,0.05", "--modulation alpha-max", "--modulation quantile"),
  ...json(rows, "--score l2", "--score mahalanobis", "--train-fraction 0.7", "--train 0-19,25"),
  ...csv(rows, "--score mahalanobis --seed 2", "--randomized", "--randomized --seed 4"),
  ...json(rows, "--randomized --randomized-seed 3", "--strata site", "--weights w"),
  ...csv(rows, "--strata site,open --alpha 0.3", "--groups g", "--groups g,site --seed 3"),
  ...both(rows, "--id name,site", "--alpha 0.01"),
  ...json(
    rows,
    "--min 15,none --max 50,16 --alpha 0.1,0.01",
    "--transform log",
    "--side upper,lower",
  ),
  ...csv(rows, "--transform sqrt,none --side lower", "--scale-model linear"),
  ...json("multi rows.csv --x a", "--y share --transform logit", "--y count --transform log1p"),
  ...json("multi rows.csv --x a", "--y count --min 0", "--y u,v,share --score mahalanobis"),
  ...json(rows, "--model mean", "--model ridge", "--model lasso", "--model forest"),
  ...csv(rows, "--model boosting", "--model kernel-ridge", "--model elastic-net --mixing 0.3"),
  ...json(rows, "--model ridge --model-lambda 0.1,1 --model-rule 1se --model-folds 4"),
  ...csv(rows, "--model lasso --lambda 0.2 --no-standardize --no-intercept"),
  ...csv(rows, "--model ridge --rule 1se --folds 3", "--model ./first.mjs"),
  ...json(rows, "--model ./nearest.mjs", "--model ./nearest.mjs --method cv-plus --threads 2"),
  ...json(few, "--method jackknife", "--method jackknife-plus", "--method cv-plus"),
  ...csv(few, "--method jackknife-plus --rule depth --keep 30", "--method cv-plus --cv-folds 4"),
  ...json(few, "--method jackknife-plus --score l2 --alpha 0.1,0.3", "--method full"),
  ...csv(rows, "--method cv-plus --folds 5 --groups g", "--method multi-split --splits 9"),
  ...json(rows, "--method multi-split --splits 6 --rule depth --seed 2"),
  ...json(rows, "--method multi-split --splits 2 --train-fraction 0.4,0.6 --tau 0.3 --lambda 1"),
  ...json("multi rows.csv --y u --x a", "--method multi-split --randomized", "--method full"),
  ...csv(few, "--method full --grid-points 12 --grid-factor 1.25 --alpha 0.2"),
  ...json(few, "--method full --score mahalanobis --grid-points 20 --alpha 0.2"),
  ...both(scored, "--id name"),
  ...json(scored, "--scale u_sd,v_sd", "--method calibrate --strata site --randomized"),
  ...csv(scored, "--weights w --score l2", "--groups g --modulation identity"),
  ...both("multi rows.csv --y u,v", quantiles),
  ...both(online, "--id name"),
  ...json(online, "--rule tracking", "--new new.csv --gamma 0.05 --window 12"),
  ...csv(online, "--delay 3", "--evaluate"),
  // Covariates of every kind, and new rows
  ...json("multi rows.csv --y u,v --x", "a,kind,open", "a,code --categorical code", '""'),
  ...csv("multi rows.csv --y u,v --x", "a,date", "a,clock", "a,stamp", "kind,site --id date"),
  ...json("multi known.csv --y u", '--x ""', "--x a,kind --strata site --new new-unseen.csv"),
  ...both(`multi known.csv ${plain} --x a,b,kind --new`, "new-unseen.csv", "new-labels.csv"),
  ...csv(`multi plain.csv ${plain} --new`, "new-reordered.csv", "new-gaps.csv", "- < new.csv"),
  ...json("multi gaps.csv --y u,v --x a,b,kind", "--seed 1", "--impute", "--train 0-29"),
  ...csv(`multi gaps.csv ${plain}`, "--partial", "--impute --new new-gaps.csv"),
  ...json(`multi gaps.csv ${plain}`, "--partial --impute", "--impute --method cv-plus"),
  // Sorted files: the seed comes from a hash of the data
  ...json("multi by-u.csv --y u,v --new new.csv --x", "a,b", "a,kind,date,clock,open"),
  ...csv("multi by-u.csv --y u,v --new new.csv --x a", "--seed 1", "--method cv-plus"),
  ...csv("multi by-v.csv --y u,v --new new.csv --x a", "--randomized", "--strata site --weights w"),
  ...json("multi by-v.csv --y u,v --new new.csv", "--predicted u_hat,v_hat", "--x a --groups g"),
  ...json("multi by-u.csv --y u --x a", "--evaluate --folds 4"),
  ...csv("multi by-date.csv --y u --x date,a --new new.csv", "--seed 1", "--seed 5"),
  // Evaluations
  ...both("multi few.csv --y u,v --x a --evaluate", "--method split,jackknife-plus --alpha 0.2"),
  ...both("multi known.csv --y u,v --x a --evaluate --folds 4", "--strata site", "--groups g"),
  ...json("multi known.csv --y u,v --evaluate --folds 3", "--x a --alpha 0.1,0.3", quantiles),
  ...csv("multi known.csv --y u,v --evaluate --folds 3", "--predicted u_hat,v_hat --score l2"),
  ...csv("multi few.csv --y u --x a --evaluate --folds 3", "--method full,cv-plus --alpha 0.2,0.4"),
  ...json(`multi gaps.csv ${plain} --evaluate --folds 3`, "--impute --partial --alpha 0.2"),
  // Forms of a file
  ...csv("multi", `plain.tsv ${plain}`, `plain.json ${plain}`, `plain.jsonl ${plain}`),
  ...csv("multi", `windows.csv ${plain}`, "plain.arff --y u", `- ${plain} < plain.csv`),
  ...json("multi", "plain-bare.csv --no-header --y 5,6 --x 2,3", `coded.csv ${plain} --na -77`),
  ...csv("multi", `plain-turned.csv --transpose ${plain}`, `plain-marks.csv ${plain} --na ?`),
  ...csv("multi", `plain-semicolon.csv ${plain} --delimiter ; --decimal comma`),
  ...json("multi", "plain-latin.csv --y u --x a --id kind --encoding windows-1252"),
  ...json("multi", `rows.xlsx ${plain} --sheet past --new rows.xlsx --new-sheet 2`),
  ...csv("multi slashed.csv --y u --x a,date --new new-slashed.csv", "--date-order day-first"),
  // Outputs
  ...asTheyAre(rows, "--out m.csv", "--out m.json", "--out m.parquet", "--format table"),
  ...asTheyAre(rows, "--out m.txt --format csv", "--evaluate --folds 2 --out e.csv"),
  ...csv(rows, "--plot m.svg --title Trees --view intervals --axis-limits 0:50,0:20"),
  ...json(rows, "--plot m.html"),
];

const points = "--id id --time t";
const long = `fd long.csv ${points} --y hip,knee --x age,temp`;
const hips = `fd long.csv ${points} --y hip --x age`;
const fewCurves = `fd long-few.csv ${points} --y hip --x age --new long-new.csv`;
const scoredCurves = `fd long.csv ${points} --y hip,knee --predicted hip_hat,knee_hat`;
const onlineCurves = `fd long-few.csv ${points} --y hip --predicted hip_hat --method online --alpha 0.3`;
const visits = `fd visits.csv ${points} --y hip`;
const slim = `${points} --y hip --x age,kind`;

const fd = [
  ...both(long, "--alpha 0.1", "--alpha 0.3,0.1"),
  ...json(hips, "--seed 9 --modulation identity", "--modulation alpha-max --delta 0.3"),
  ...csv(hips, "--modulation quantile --train-fraction 0.4", "--train 0-15", "--randomized"),
  ...json(hips, "--randomized --randomized-seed 2", "--strata site --alpha 0.2", "--weights w"),
  ...csv(hips, "--groups g --alpha 0.2", "--transform log --side upper", "--alpha 0.01"),
  ...json(long, "--min 20,none --max 45,none --alpha 0.1,0.01", "--penalty 2", "--penalty auto"),
  ...csv(hips, "--model mean", "--model ridge", "--model forest", "--model boosting"),
  ...json(hips, "--model kernel-ridge", "--model concurrent --scale-model mean"),
  ...json(hips, "--model elastic-net --mixing 0.7 --model-lambda 0.1 --no-intercept"),
  ...csv(long, "--model lasso --model-rule 1se --model-folds 3 --no-standardize"),
  ...json(hips, "--model ./nearest.mjs", "--method cv-plus --folds 3 --threads 2"),
  ...json(fewCurves, "--method jackknife", "--method jackknife-plus", "--method full"),
  ...csv(
    fewCurves,
    "--method jackknife-plus --rule depth --keep 30",
    "--method cv-plus --cv-folds 4",
  ),
  ...json(hips, "--method multi-split --splits 5 --tau 0.4 --lambda 0.5 --alpha 0.3"),
  ...csv(hips, "--method multi-split --rule depth --splits 4"),
  ...json(scoredCurves, "--method calibrate", "--scale hip_sd,knee_sd"),
  ...csv(
    `fd long.csv ${points} --y hip`,
    "--lower hip_lo --upper hip_hi",
    "--x age,code --categorical code",
  ),
  ...json(onlineCurves, "--delay 2 --gamma 0.05 --window 15"),
  ...csv(onlineCurves, "--rule tracking --new long-new.csv"),
  // What the bands are for
  ...both(`fd long-known.csv ${points}`, "--y hip,knee", "--y hip --x kind,site"),
  ...json(`fd long-known.csv ${slim} --new`, "subjects.csv", "long-unseen.csv", "long-begun.csv"),
  ...csv(`fd long-few.csv ${points} --y hip`, "--x age --alpha 0.2"),
  // Long tables
  ...both("fd long.csv --y hip --x age", "--id site,id --time t", "--id id --time date"),
  ...both("fd long.csv --y hip --x age", "--id id --time clock"),
  ...csv("fd", `long-shuffled.csv ${slim}`, `long-numbered.csv ${slim}`),
  ...json(
    "fd",
    `long-by-hip.csv ${points} --y hip,knee`,
    `long-holes.csv ${slim} --drop-incomplete`,
  ),
  ...csv(`fd long-by-hip.csv ${points} --y hip --new long-new.csv`, "--x kind,temp --randomized"),
  ...both("fd", `long-grids.csv ${points} --y hip,knee --x age`),
  ...json("fd", `long-gaps.csv ${slim}`, `long-gaps.csv ${slim} --impute`),
  ...csv("fd", `long-partial.csv ${points} --y hip,knee --x age --partial --alpha 0.3`),
  ...both("fd long.csv --id id --time origin --y hip", "--steps --predicted hip_hat"),
  ...both(`fd long-known.csv ${points} --y hip,knee --new long-begun.csv`, "--given 1"),
  ...csv(
    "fd long-known.csv --id id --time clock --y hip --new long-begun.csv",
    "--given 09:30 --x age",
  ),
  // Wide tables
  ...both("fd wide.csv --id id --wide", "--x age,kind"),
  ...json("fd wide.csv --wide", "--y height --x age", "--id id --new wide-new.csv --given 1"),
  ...csv("fd", "wide-dates.csv --id id --wide --x age", "wide-clock.csv --id id --wide --x age"),
  ...json("fd", "wide-named.csv --id id --wide --x age --y heel,flat,toe,swing"),
  ...json("fd wide-prefixed.csv --id id --wide", "--y hip,knee --x temp,age"),
  ...csv("fd wide-prefixed.csv --id id --wide", "--y hip --predicted guess"),
  ...json("fd wide-turned.csv", "--transpose --wide"),
  // Irregular curves
  ...both(visits, "--irregular --at 0.5,2,4"),
  ...json(visits, "--method irregular --x age,kind --new visits-new.csv"),
  ...csv(visits, "--irregular --x age --new subjects.csv --at 1,3 --alpha 0.2,0.4 --seed 3"),
  ...json(`fd visits.csv ${points} --y hip,knee --irregular`, "--evaluate --folds 3"),
  // Evaluations
  ...both(`fd long-few.csv ${points} --y hip,knee --evaluate`, "--method split,full --alpha 0.2"),
  ...csv(hips, "--evaluate --folds 3 --strata site --alpha 0.2,0.4"),
  ...json(onlineCurves, "--evaluate"),
  // Forms of a file, and outputs
  ...csv("fd", "slim-bare.csv --no-header --id 1 --time 2 --y 5 --x 3"),
  ...csv("fd", `slim-semicolon.csv ${slim} --delimiter ; --decimal comma`),
  ...csv("fd", `slim-latin.csv ${slim} --encoding latin1`, `slim-marks.csv ${slim} --na ?`),
  ...json("fd", `long.xlsx ${slim} --sheet 1 --new long.xlsx --new-sheet next`),
  ...json("fd long-slashed.csv --id id --time date --y hip", "--date-order day-first"),
  ...asTheyAre(hips, "--out f.csv", "--out f.json --plot f.svg --title Hips --axis-limits 0:50"),
];

const daily = "forecast daily.csv --time date --y units";
const sales = "--time date --y units --horizon 2";

/** The lines whose numbers are learnt, and so may improve. */
const learnt = [
  ...json(rows, "--method auto", "--method auto --score mahalanobis --alpha 0.1,0.3"),
  ...csv("multi known.csv --y u --x a,kind --id name --method auto", "--new new-unseen.csv"),
  ...json("multi few.csv --y u --x a --method auto", "--evaluate --folds 2 --alpha 0.3"),
  ...json(hips, "--method auto"),
  ...csv("fd wide.csv --id id --wide --x age", "--method auto --seed 2 --side upper"),
  ...both(daily, "--horizon 3", "--horizon 2 --alpha 0.1,0.3"),
  ...both("forecast daily.csv --time date", "--y units,returns --horizon 2"),
  ...json(daily, "--horizon 1 --lags 3 --modulation identity", "--horizon 2 --model mean"),
  ...csv(daily, "--horizon 2 --lags 1,2,7 --min 0 --max 100 --transform log"),
  ...csv(daily, "--horizon 2 --model ./first.mjs"),
  ...json("forecast daily.csv --horizon 2", "--y swing --time date --side upper", "--y units"),
  ...csv(`forecast daily-ahead.csv ${sales}`, "--x price,kind,code --categorical code"),
  ...csv("forecast", `daily-backward.csv ${sales}`, `weekly.csv ${sales}`),
  ...both("forecast --y units --horizon 2", "monthly.csv --time month", "counted.csv --time step"),
  ...json("forecast hourly.csv --y units --horizon 2 --lags 2", "--time stamp"),
  ...csv("forecast hourly.csv --y units --horizon 2 --lags 2", "--time date,clock"),
  ...both("forecast", `shops.csv ${sales} --id shop`, `shops-uneven.csv ${sales} --id site,shop`),
  ...csv("forecast", `daily-slashed.csv ${sales} --date-order day-first`),
  ...csv("forecast", "series-bare.csv --no-header --time 1 --y 3 --x 2 --horizon 2"),
  ...csv("forecast", `series-turned.csv ${sales} --x kind --transpose`),
  ...csv("forecast", `series-semicolon.csv ${sales} --x kind --delimiter ; --decimal comma`),
  ...json("forecast", `series-latin.csv ${sales} --x kind --encoding latin1`),
  ...json(
    "forecast",
    `series-marks.csv ${sales} --x kind --na ?`,
    `series.xlsx ${sales} --sheet sales`,
  ),
  `${daily} --horizon 2 --out s.csv --plot s.svg --title Sales --axis-limits 0:100`,
];

/** For each predictor, the line that saves it, and then what `predict` is asked of it. */
const known = "multi known.csv --y u,v";
const knownCurves = `fd long-known.csv ${points} --y hip`;
const saved = {
  split: [
    `${known} --x a,b,kind --id name`,
    ...both("--new", "new.csv", "new-unseen.csv --id site,name --alpha 0.2,0.3"),
    ...csv("--new", "new-gaps.csv", "- < new-labels.csv", "rows.xlsx --sheet next"),
    ...csv(
      "--new",
      "new-turned.csv --transpose",
      "new-semicolon.csv --delimiter ; --decimal comma",
    ),
    ...csv("--new", "new-latin.csv --encoding latin1"),
    "--new new.csv --out p.json --plot p.svg --title Trees --view plane --axis-limits 0:50",
  ],
  bare: [
    "multi plain-bare.csv --no-header --y 5 --x 2,4 --format csv",
    ...csv("--new", "new-bare.csv --no-header"),
  ],
  dates: [
    `${known} --x date,clock,stamp,open,code --categorical code`,
    ...json("--new", "new-slashed.csv --date-order day-first"),
  ],
  strata: [
    `${known} --x a --id name,kind --strata site,open --weights w --alpha 0.4`,
    ...csv("--new", "new-unseen.csv"),
  ],
  shaped: [
    `${known} --x a --score mahalanobis --transform log --groups g`,
    ...json("--new", "new.csv"),
  ],
  gaps: [
    `multi gaps.csv ${plain} --impute --partial --format csv`,
    ...json("--new", "new-gaps.csv --na ?"),
  ],
  cv: [
    `${few} --method cv-plus --cv-folds 3 --model ridge --format csv`,
    ...csv("--new", "new.csv"),
  ],
  full: ["multi few.csv --y u --x a --method full", ...json("--new", "new.csv --alpha 0.2")],
  scored: [`${known} --predicted u_hat,v_hat --scale u_sd,v_sd`, ...csv("--new", "new.csv")],
  quantiles: [`${known} ${quantiles}`, ...json("--new", "new.csv")],
  online: [`${online} --delay 2 --format csv`, ...json("--new", "new.csv")],
  long: [
    `${knownCurves},knee --x kind,temp --new long-new.csv --format csv`,
    ...both("--new", "long-unseen.csv"),
  ],
  wide: ["fd wide.csv --id id --wide --x age --format csv", ...csv("--new", "wide-new.csv")],
  given: [
    "fd long-known.csv --id id --time date --y hip --given 2023-02-03 --new long-begun.csv --format csv",
    ...json("--new", "long-begun.csv"),
  ],
  steps: [
    "fd long.csv --id site,id --time origin --y hip --steps --predicted hip_hat --format csv",
    ...csv("--new", "long-new.csv"),
  ],
  visits: [
    `${visits} --irregular --x age --at 1,2 --new subjects.csv --format csv`,
    ...json("--new", "subjects.csv --at 0.5,3"),
  ],
  auto: ["multi few.csv --y u --x a --method auto --alpha 0.3", ...csv("--new", "new.csv")],
};

const helps = ["", "multi ", "fd ", "predict ", "forecast ", "worker "].map(
  (name) => `${name}--help`,
);

const refused = [
  ...["frobnicate", "multi", "multi rows.csv", "multi absent.csv --y u", "predict --new new.csv"],
  ...asTheyAre("multi", "empty.csv --y u", "header.csv --y u", `ragged.csv ${plain}`),
  ...asTheyAre(
    "multi rows.csv",
    "--y uu",
    "--y kind --x a --new new.csv",
    "--y u --x aa",
    "--y u --x u",
  ),
  ...asTheyAre("multi known.csv --y u --x a", "--format csv", "--new new-lacking.csv"),
  ...asTheyAre("multi known.csv --y u --x a", "--new new-text.csv", "--new absent.csv"),
  ...asTheyAre(rows, "--colour red", "--alpha 0", "--alpha 1.5", "--alpha some", "--seed 1.5"),
  ...asTheyAre(rows, "--method magic", "--method split,full", "--score round", "--format yaml"),
  ...asTheyAre(rows, "--model magic", "--model ./absent.mjs", "--model ./broken.mjs"),
  ...asTheyAre(rows, "--model ./nearest.mjs --save own.json", "--splits 5", "--train 0-999"),
  ...asTheyAre(rows, "--train-fraction 1.2", "--weights b", "--min 1,2,3", "--min 9 --max 3"),
  ...asTheyAre(rows, "--method auto --model ridge", "--method calibrate", "--out rows.csv"),
  ...asTheyAre(rows, "--plot m.bmp", "--out absent/m.csv", "--encoding magic"),
  ...asTheyAre(
    "multi rows.csv",
    "--y b --x a --transform log --new new.csv",
    "--y u,v --predicted u_hat",
  ),
  `multi rows.xlsx ${plain} --sheet absent`,
  ...asTheyAre("fd", `long-holes.csv ${slim}`, `long-twice.csv ${slim}`, `visits.csv ${slim}`),
  ...asTheyAre("fd", "long.csv --id id --time when --y hip", `long.csv ${slim} --given 4`),
  ...asTheyAre("predict", "cut.json --new new.csv", "newer.json --new new.csv"),
  "predict plain.json --new new.csv",
  ...asTheyAre("forecast daily.csv --time date", "--y units --horizon 0", "--y sold --horizon 2"),
  "forecast daily.csv --time date --y kind --horizon 2",
];

function entry(line, traits = {}) {
  const all = line.split(" ").map((word) => (word === '""' ? "" : word));
  const at = all.indexOf("<");
  return {
    line,
    words: at < 0 ? all : all.toSpliced(at, 2),
    ...(at >= 0 && { stdin: all[at + 1] }),
    ...traits,
  };
}

function savingAndPredicting([name, [fitting, ...questions]]) {
  const isLearnt = name === "auto";
  const savedBy = entry(`${fitting} --save saved-${name}.json`, { isLearnt });
  const ask = (flags) => entry(`predict saved-${name}.json ${flags}`, { isLearnt, savedBy });
  return [savedBy, ...questions.map(ask)];
}

/**
 * Each has its `line`, and the `words` that the command gets. `stdin` names a file for standard input,
 * and `savedBy` is the earlier entry that writes the predictor. All succeed, unless `isRefused`.
 */
export const lines = [
  ...[...multi, ...fd, "--version", ...helps].map((line) => entry(line)),
  ...learnt.map((line) => entry(line, { isLearnt: true })),
  ...Object.entries(saved).flatMap(savingAndPredicting),
  ...refused.map((line) => entry(line, { isRefused: true })),
];

import { bandTimes, columnFlags, gapFlags } from "./usage/column-options.js";
import { outputFlags, pictureFlags, readingFlags } from "./usage/file-options.js";
import { type FitCommand, group, mandatory, type Parsed } from "./usage/flag-group.js";
import { forecastFlags } from "./usage/forecast-options.js";
import { methodFlags, singleMethodFlags, traitFlags } from "./usage/method-options.js";
import { modelFlags, trainedModelFlags } from "./usage/model-options.js";
import { questionFlags, responseFlags } from "./usage/response-options.js";
import { levels } from "./usage/values.js";

const fitGroups = (name: FitCommand) =>
  [
    columnFlags(name),
    methodFlags(name),
    singleMethodFlags(name),
    traitFlags,
    responseFlags,
    questionFlags({ fit: "response or point", multi: "response", fd: "point" }[name]),
    gapFlags(name),
    modelFlags(name),
    trainedModelFlags,
    outputFlags(true),
    readingFlags(name),
    pictureFlags(name !== "fd"),
  ] as const;

/** The flags of each command, in the order of its help. */
export const flagGroups = {
  fit: fitGroups("fit"),
  multi: fitGroups("multi"),
  fd: fitGroups("fd"),
  forecast: [
    ...forecastFlags,
    questionFlags("step"),
    responseFlags,
    outputFlags(false),
    readingFlags("forecast"),
    pictureFlags(false),
  ],
  predict: [
    group("", {
      "--new <file>": [
        'the rows or curves to predict; "-" reads standard input',
        undefined,
        mandatory,
      ],
      "--id <columns>": "a label to carry into the output (default: the saved one)",
      "--alpha <numbers>": ["another level than the saved one, or several", levels],
      "--at <times>": bandTimes,
    }),
    questionFlags("response or point"),
    outputFlags(false),
    readingFlags("predict"),
    pictureFlags(true),
  ],
  worker: [
    group("", {
      "--redis <url>": [
        "the server that holds the queue",
        undefined,
        (option) => mandatory(option.env("CONFORMAL_REDIS_URL")),
      ],
      "--model <file>": "the one model file that it runs, beside the built-in models",
      "--scale-model <file>": "the same for a scale model",
    }),
  ],
} as const;

type AnyFlag = Parsed<(typeof flagGroups)[keyof typeof flagGroups][number]>;

/** The flags of all commands, as parsed. One that was not given is undefined, or true if it turns something off. */
export type Flags = { [Each in AnyFlag as Each[0]]?: Each[1] };

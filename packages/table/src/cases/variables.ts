import { cached, option, say, type Text } from "conformal-core/internal";
import { checkFormulas } from "../cells/formula-errors.js";
import { asLabels, numbersOf } from "../cells/numbers.js";
import { curveReader, valuesOf } from "../frames/curves.js";
import { codesOf, type Frame, type Interpret } from "../frames/frame.js";
import { commonSpelling, keyColumn } from "../frames/keys.js";
import { badData } from "../refusal.js";
import { type Covariate, type KeyRole, outcomeRoles, traitRoles } from "../schema.js";
import { quote } from "../wording.js";
import { interpreter } from "./covariates.js";
import { hasResponses, type Reading, type Variable, type Variables } from "./variable.js";
import { type Course, changingVariable } from "./visits.js";

/** Finds each variable of a schema in a table. New cases may lack any response, and need no group. */
export function findVariables(reading: Reading, course?: Course): Variables {
  const { frame, schema, areNew } = reading;
  const { table, names } = frame;
  const grids = schema.curves?.grid;
  const asNumbers: Interpret = (column) => numbersOf(table, column);

  function find(
    wanted: string,
    user: Text,
    interpret: Interpret,
    grid?: number[],
    allowsGaps = false,
  ): Variable {
    const name = names.require(wanted, user);
    const whole = table.column(name);
    if (whole) checkFormulas(table, whole);
    const texts = whole && interpret === codesOf ? asLabels(whole).texts.map(commonSpelling) : [];
    const curves = frame.whole ?? frame.curves;
    if (grid && course && curves)
      return { name, texts, ...changingVariable(curves, name, interpret, course) };
    // Where new irregular curves come without times, each covariate has one value.
    if (grid && !course) {
      if (!frame.curves)
        throw badData(
          `${quote(name)} changes along a curve, so ${table.name} needs its times too.`,
        );
      const points = frame.curves.points(name, interpret);
      return { name, texts, curve: { grid, points, allowsGaps }, read: curveReader(points, grid) };
    }
    const column = table.require(name);
    const isComplete = column.filled === column.length && column.texts.length === 0;
    return { name, texts, isComplete, read: frame.single(column, interpret(column)) };
  }
  const outcomes = (wanted: string[], role: string) =>
    wanted.map((name, position) =>
      find(name, option(role), asNumbers, grids?.[position], areNew && role === "y"),
    );

  function key(columns: string[], role: KeyRole): Variable {
    const column = keyColumn(table, columns, role);
    return { name: column.name, texts: column.texts, read: frame.single(column, codesOf(column)) };
  }
  const pointVariable = pointVariables(frame);

  const variables: Variables = {
    y: hasResponses(reading) ? (course?.visits?.responses ?? outcomes(schema.responses, "y")) : [],
    x: schema.covariates.map((covariate) => {
      if (covariate.point) return pointVariable(covariate.name, covariate.point);
      const grid = covariate.varies ? (grids?.[0] ?? []) : undefined;
      return find(
        covariate.name,
        say`a covariate; fitting with ${option("x")} chooses others`,
        interpreter(table, covariate),
        grid,
        schema.impute,
      );
    }),
  };
  for (const role of outcomeRoles) {
    if (schema[role]) variables[role] = outcomes(schema[role], role);
  }
  for (const role of traitRoles) {
    const name = schema[role];
    if (name === undefined || (areNew && role === "groups")) continue;
    const columns = role !== "weights" && schema.keys?.[role];
    const interpret = role === "weights" ? asNumbers : codesOf;
    variables[role] = [columns ? key(columns, role) : find(name, option(role), interpret)];
  }
  return variables;
}

/** Makes the variables of the points that are `given`. They share one reading of each curve. */
function pointVariables({ table, names, given }: Frame) {
  const readers = new Map<string, (index: number) => Map<number, number>>();
  function curveOf(response: string) {
    const name = names.require(response, "the part of each curve that is given");
    if (!given) throw badData(`${table.name} needs the times of the points that are given.`);
    const points = given.points(name);
    let last = { index: -1, values: new Map<number, number>() };
    return (index: number) => {
      if (index !== last.index) last = { index, values: valuesOf(points, index) };
      return last.values;
    };
  }
  return (name: string, { response, time }: NonNullable<Covariate["point"]>): Variable => {
    const curve = cached(readers, response, () => curveOf(response));
    return { name, texts: [], read: (index) => curve(index).get(time) ?? Number.NaN };
  };
}

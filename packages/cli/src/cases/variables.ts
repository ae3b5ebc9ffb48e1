import { checkFormulas, numbersOf } from "conformal-table/internal";
import { interpreter } from "./covariates.js";
import { curveReader, type Points } from "./curves.js";
import { codesOf, type Frame, type Interpret } from "./frame.js";
import { pointVariables } from "./given.js";
import { commonSpelling, keyColumn } from "./keys.js";
import {
  type Layout,
  type OutcomeRole,
  outcomeRoles,
  type TraitRole,
  traitRoles,
} from "./layout.js";

/** A column, or a run of columns, read case by case. */
export interface Variable {
  name: string;
  /** What the codes of a column of labels stand for. */
  texts: readonly string[];
  /** A number, a code or a curve; NaN where the case has none. */
  read(index: number): number | number[];
  /** True if it is known to have no gap. */
  isComplete?: boolean;
  /** Of a curve: the times that it must have, and its points in each case. */
  curve?: { grid: readonly number[]; points: Points; allowsGaps: boolean };
}

export interface Variables extends Partial<Record<OutcomeRole | TraitRole, Variable[]>> {
  y: Variable[];
  x: Variable[];
}

export function hasResponses(frame: Frame, { curves, responses }: Layout, areNew: boolean) {
  return (
    !areNew || ((!curves || frame.curves) && responses.every((name) => frame.names.find(name)))
  );
}

/** Finds each variable of a layout in a table. New cases may lack any response, and need no group. */
export function findVariables(
  frame: Frame,
  layout: Layout,
  areNew: boolean,
  visits?: { responses: Variable[] },
): Variables {
  const { table, names } = frame;
  const grids = layout.curves?.grid;
  const asNumbers: Interpret = (column) => numbersOf(table, column);

  function find(
    wanted: string,
    user: string,
    interpret: Interpret,
    grid?: number[],
    allowsGaps = false,
  ): Variable {
    const name = names.require(wanted, user);
    const whole = table.column(name);
    if (whole) checkFormulas(table, whole);
    const texts = whole?.texts.map(commonSpelling) ?? [];
    if (grid) {
      const read = curveReader(frame, name, grid, interpret, allowsGaps);
      const curve = frame.curves && {
        grid,
        allowsGaps,
        points: frame.curves.points(name, interpret),
      };
      return { name, texts, curve, read: (index) => read(index) ?? Number.NaN };
    }
    const column = table.require(name);
    const isComplete = column.filled === column.length && column.texts.length === 0;
    return { name, texts, isComplete, read: frame.single(column, interpret(column)) };
  }
  const outcomes = (wanted: string[], flag: string) =>
    wanted.map((name, position) =>
      find(name, flag, asNumbers, grids?.[position], areNew && flag === "--y"),
    );

  function key(columns: string[], flag: string): Variable {
    const column = keyColumn(table, columns, flag);
    return { name: column.name, texts: column.texts, read: frame.single(column, codesOf(column)) };
  }
  const pointVariable = pointVariables(frame);

  const variables: Variables = {
    y: hasResponses(frame, layout, areNew)
      ? (visits?.responses ?? outcomes(layout.responses, "--y"))
      : [],
    x: layout.covariates.map((covariate) => {
      if (covariate.point) return pointVariable(covariate.name, covariate.point);
      const grid = covariate.varies ? grids?.[0] : undefined;
      return find(
        covariate.name,
        "a covariate; fitting with --x chooses others",
        interpreter(table, covariate),
        grid,
        layout.impute,
      );
    }),
  };
  for (const role of outcomeRoles) {
    if (layout[role]) variables[role] = outcomes(layout[role], `--${role}`);
  }
  for (const role of traitRoles) {
    if (layout[role] === undefined || (areNew && role === "groups")) continue;
    const columns = role === "weights" ? undefined : layout.keys?.[role];
    variables[role] = [
      columns
        ? key(columns, `--${role}`)
        : find(layout[role], `--${role}`, role === "weights" ? asNumbers : codesOf),
    ];
  }
  return variables;
}

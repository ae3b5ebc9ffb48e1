/** What is known of the numbers that a summary row could sum up. */
export class Sample {
  readonly sum: number;
  readonly mean: number;
  /** The standard deviation, over n - 1. */
  readonly spread: number;

  constructor(readonly values: Float64Array) {
    this.sum = values.reduce((sum, value) => sum + value, 0);
    this.mean = this.sum / values.length;
    const squares = values.reduce((sum, value) => sum + (value - this.mean) ** 2, 0);
    this.spread = Math.sqrt(squares / Math.max(1, values.length - 1));
  }

  quantile(share: number): number {
    const sorted = this.values.toSorted();
    const at = share * (sorted.length - 1);
    return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
  }
}

export interface Statistic {
  label: RegExp;
  /** The values that it could have. None, if it only ever follows other summary rows. */
  of(sample: Sample): number[];
  /** Whether the label alone makes a last row a summary. "Max" and "SD" also name people and places. */
  isSure?: boolean;
}

export const sum: Statistic = {
  label:
    /^(?:(?:grand |sub ?)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|somme|suma|合計|合计|итого)$/,
  of: ({ sum }) => [sum],
  isSure: true,
};

const spreads = ({ spread, values }: Sample) => [spread, spread * Math.sqrt(1 - 1 / values.length)];

const statistics: Statistic[] = [
  sum,
  {
    label: /^(?:average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|gemiddelde|平均)$/,
    of: ({ mean }) => [mean],
    isSure: true,
  },
  { label: /^(?:all|overall)$/, of: ({ sum, mean }) => [sum, mean], isSure: true },
  { label: /^median$/, of: (sample) => [sample.quantile(0.5)], isSure: true },
  { label: /\b(?:(?:sub)?totals?|sum|average|mean|media)\b/, of: ({ sum, mean }) => [sum, mean] },
  { label: /^min(?:imum)?$/, of: (sample) => [sample.quantile(0)] },
  { label: /^max(?:imum)?$/, of: (sample) => [sample.quantile(1)] },
  { label: /^range$/, of: (sample) => [sample.quantile(1) - sample.quantile(0)] },
  { label: /^(?:s ?d|std|(?:std?|standard) ?dev(?:iation)?(?: ?[sp])?|sigma|σ)$/, of: spreads },
  { label: /^var(?:iance)?$/, of: (sample) => spreads(sample).map((spread) => spread ** 2) },
  {
    label: /^(?:s ?e ?m?|(?:std|standard) ?err(?:or)?)$/,
    of: ({ spread, values }) => [spread / Math.sqrt(values.length)],
  },
  { label: /^(?:n|count|observations)$/, of: ({ values }) => [values.length] },
  {
    label: /^(?:%? ?(?:cv|rsd) ?%?|iqr|mode|q[13]|p\d\d?|\d\d?%|skew(?:ness)?|kurtosis)$/,
    of: () => [],
  },
];

/** The statistic that a label such as "Std. Dev." or "Total (n = 40):" names. */
export function statisticOf(label: string): Statistic | undefined {
  // In capitals it is a leukaemia, or a currency.
  if (label === "ALL" || label.length > 60) return undefined;
  const words = label
    .toLowerCase()
    .replace(/\(.*\)|[.:_\s-]+/g, " ")
    .trim();
  return statistics.find((statistic) => statistic.label.test(words));
}

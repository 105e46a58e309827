// The result of an experiment, as plain data.

export interface Measurement {
  x: number;
  measured: number;
  /** What the formula or the publication gives, where there is one. */
  published?: number;
}

export interface Series {
  name: string;
  points: Measurement[];
}

export interface Axis {
  label: string;
  isLogarithmic?: boolean;
}

/** One table, and one plot of it. */
export interface Study {
  title: string;
  /** A sentence or two: sizes, repetitions, and where the published values come from. */
  method: string;
  x: Axis;
  y: Axis;
  /** At most eight, so that a plot can tell them apart. */
  series: Series[];
}

export interface ExperimentTitle {
  name: string;
  /** One line on what it shows. */
  summary: string;
}

export interface ExperimentOrder {
  name: string;
  /** Small sizes, for a result within a few seconds. */
  quick: boolean;
}

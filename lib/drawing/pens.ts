export const INKS = {
  ink: "#15212c",
  muted: "#526170",
  faint: "#dce2e8",
  tint: "#f4f6f8",
  paper: "#ffffff",
  accent: "#0b5cad",
  orange: "#b45309",
  green: "#0f766e",
  purple: "#7e3aa8",
  red: "#b0231b",
} as const;
export type Ink = keyof typeof INKS;

interface PenStyle {
  ink: Ink;
  width: number;
  dashes?: readonly number[];
}

const STYLES = {
  outline: { ink: "ink", width: 1.4 },
  thin: { ink: "ink", width: 0.6 },
  hidden: { ink: "ink", width: 0.7, dashes: [4, 2.5] },
  centre: { ink: "muted", width: 0.6, dashes: [12, 2.5, 2, 2.5] },
  /** A part in another position, or one whose size is not stated. */
  phantom: { ink: "muted", width: 0.7, dashes: [8, 2, 1.5, 2, 1.5, 2] },
  /** The edge of an area that only covers what is under it. */
  blank: { ink: "paper", width: 0.1 },
  dimension: { ink: "accent", width: 0.6 },
  grid: { ink: "faint", width: 0.7 },
  axis: { ink: "muted", width: 0.9 },
  // Each series has its own dashes, so that a chart reads without colour.
  series1: { ink: "accent", width: 2 },
  series2: { ink: "orange", width: 1.5, dashes: [7, 3] },
  series3: { ink: "green", width: 1.5, dashes: [2, 3] },
  series4: { ink: "purple", width: 1.5, dashes: [9, 3, 2, 3] },
  limit: { ink: "red", width: 1.1, dashes: [4, 3] },
} satisfies Record<string, PenStyle>;

export type Pen = keyof typeof STYLES;
export const PENS: Record<Pen, PenStyle> = STYLES;

import { Text, View } from "@react-pdf/renderer";
import { createContext, type ReactNode, useContext } from "react";
import { INKS } from "@/lib/drawing/pens";
import type { Row } from "@/lib/report/model";

export const BOLD = { fontWeight: 700 } as const;
export const MUTED = { color: INKS.muted } as const;
export const SMALL = { fontSize: 7.5, color: INKS.muted } as const;
export const ROW = { flexDirection: "row" } as const;
export const RULE = { borderBottomWidth: 0.5, borderBottomColor: INKS.faint } as const;

/** The seller's colour, for headings and rules. Drawings and verdicts keep their own, which mean something. */
export const Accent = createContext<string>(INKS.accent);

export const TONES = {
  pass: { color: "#146c3b", backgroundColor: "#e6f4ec" },
  warn: { color: "#7d5200", backgroundColor: "#fdf3dc" },
  fail: { color: INKS.red, backgroundColor: "#fcebe9" },
  info: { color: INKS.accent, backgroundColor: "#eaf2fb" },
} as const;
export type Tone = keyof typeof TONES;

/** Never the last thing on a page: it moves on unless `keep` points of what follows fit under it. */
export function Heading({ children, keep = 45 }: { children: string; keep?: number }): ReactNode {
  const color = useContext(Accent);
  return (
    <Text minPresenceAhead={keep} style={[BOLD, { fontSize: 10, color, marginTop: 11, marginBottom: 4 }]}>
      {children}
    </Text>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const { color, backgroundColor } = TONES[tone];
  return (
    <View
      wrap={false}
      style={{ backgroundColor, borderLeftWidth: 2, borderLeftColor: color, padding: 5, marginTop: 4 }}
    >
      <Text>{children}</Text>
    </View>
  );
}

/** A user's line breaks could make a row taller than a page. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ");
}

interface Tile {
  figure: string;
  label: string;
}

/** The few figures that a reader looks for first, side by side. */
export function Tiles({ tiles }: { tiles: readonly Tile[] }): ReactNode {
  return (
    <View wrap={false} style={[ROW, { gap: 3, marginVertical: 4 }]}>
      {tiles.map(({ figure, label }) => (
        <View key={label} style={{ flex: 1, gap: 2, padding: 5, backgroundColor: INKS.tint }}>
          <Text style={[BOLD, { fontSize: 10 }]}>{figure}</Text>
          <Text style={SMALL}>{label}</Text>
        </View>
      ))}
    </View>
  );
}

export function Note({ children }: { children: string }): ReactNode {
  return <Text style={[SMALL, { marginTop: 4 }]}>{children}</Text>;
}

export const LABEL_WIDTH = 135;
/** In characters. A longer value takes the page's whole width. */
const LONGEST_SHORT_VALUE = 40;

function Fact({ fact }: { fact: Row | undefined }): ReactNode {
  return (
    <View style={[ROW, fact ? RULE : {}, { flex: 1, gap: 6, paddingVertical: 2 }]}>
      <Text style={[MUTED, { width: LABEL_WIDTH }]}>{fact?.label}</Text>
      <Text style={{ flex: 1 }}>{fact && oneLine(fact.value)}</Text>
    </View>
  );
}

/** Labels and their values. `paired` sets the short ones in two columns, and the long ones under them. */
export function Facts({ facts, paired }: { facts: readonly Row[]; paired?: boolean }): ReactNode {
  const short = paired ? facts.filter(({ value }) => value.length <= LONGEST_SHORT_VALUE) : [];
  const half = Math.ceil(short.length / 2);
  const rows = [
    ...short.slice(0, half).map((fact, index) => [fact, short[half + index]]),
    ...facts.filter((fact) => !short.includes(fact)).map((fact) => [fact]),
  ];
  return rows.map((row, index) => (
    <View key={index} wrap={false} style={[ROW, { gap: 16 }]}>
      {row.map((fact, column) => (
        <Fact key={column} fact={fact} />
      ))}
    </View>
  ));
}

interface Column {
  title: string;
  /** In points; a column without one takes what is left. */
  width?: number;
  isFigure?: boolean;
}

function Cells({ columns, cells }: { columns: readonly Column[]; cells: readonly ReactNode[] }): ReactNode {
  return columns.map(({ width, isFigure }, index) => {
    const cell = cells[index];
    const size = width ? { width } : { flex: 1 };
    return typeof cell === "string" ? (
      <Text key={index} style={[size, { textAlign: isFigure ? "right" : "left" }]}>
        {cell}
      </Text>
    ) : (
      <View key={index} style={size}>
        {cell}
      </View>
    );
  });
}

/** Its header repeats on every page that it reaches, and no row is split. */
export function Table({ columns, rows }: { columns: readonly Column[]; rows: readonly ReactNode[][] }): ReactNode {
  const spacing = { gap: 6, paddingVertical: 2.5, paddingHorizontal: 4 };
  return (
    <View>
      <View fixed style={[ROW, SMALL, BOLD, spacing, { backgroundColor: INKS.tint }]}>
        <Cells columns={columns} cells={columns.map(({ title }) => title)} />
      </View>
      {rows.map((cells, index) => (
        <View key={index} wrap={false} style={[ROW, RULE, spacing]}>
          <Cells columns={columns} cells={cells} />
        </View>
      ))}
    </View>
  );
}

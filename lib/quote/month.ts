import { z } from "zod";
import type { LossCause } from "./status";

export const monthSchema = z.string().regex(/^2\d{3}-(0[1-9]|1[0-2])$/);

export const OUTCOMES = ["quoted", "won", "lost", "expired"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** A quote to which something happened in the month. */
export interface MonthQuote {
  id: string;
  number: string;
  customer: string;
  salesperson: { id: string; name: string } | null;
  totalCents: number;
  /** The day of each thing that happened in the month. */
  days: Partial<Record<Outcome, string>>;
  /** From a customer's request to revision 1, if that was in the month. Null for a quote that sales opened. */
  answerHours: number | null;
  purchaseOrder: string | null;
  lossCause: LossCause | null;
  reason: string;
  items: { series: string | null; netCents: number }[];
}

export interface Tally {
  count: number;
  cents: number;
}
export type Tallies = Record<Outcome, Tally>;

export interface Performance extends Tallies {
  /** Won, of all that ended: won, lost or expired. */
  winPercent: number | null;
  medianAnswerHours: number | null;
}

export interface MonthFigures {
  whole: Performance;
  /** Of seven days from the 1st; the last is what is left. */
  weeks: (Tallies & { firstDay: number; lastDay: number })[];
  causes: (Tally & { cause: LossCause | null })[];
  salespeople: (Performance & { name: string | null })[];
  /** In the lines' amounts, before added taxes and freight. Null stands for support units. */
  series: (Tallies & { name: string | null })[];
}

type Counted = Pick<MonthQuote, "days" | "totalCents">;

/** `YYYY-MM`, so many months on. */
export function addMonths(month: string, months: number): string {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return first.toISOString().slice(0, 7);
}

function tally(quotes: readonly Counted[]): Tally {
  return { count: quotes.length, cents: quotes.reduce((sum, { totalCents }) => sum + totalCents, 0) };
}

function tallies(quotes: readonly Counted[], counts: (day: string) => boolean = () => true): Tallies {
  const of = (outcome: Outcome): Tally => tally(quotes.filter(({ days }) => days[outcome] && counts(days[outcome])));
  return { quoted: of("quoted"), won: of("won"), lost: of("lost"), expired: of("expired") };
}

function median(values: number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? null : (low + high) / 2;
}

function performance(quotes: readonly MonthQuote[]): Performance {
  const counted = tallies(quotes);
  const ended = counted.won.count + counted.lost.count + counted.expired.count;
  return {
    ...counted,
    winPercent: ended === 0 ? null : (100 * counted.won.count) / ended,
    medianAnswerHours: median(quotes.flatMap(({ answerHours }) => answerHours ?? [])),
  };
}

function grouped<Row, Key>(rows: readonly Row[], keyOf: (row: Row) => Key): [Key, Row[]][] {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row)) ?? [];
    group.push(row);
    groups.set(keyOf(row), group);
  }
  return [...groups];
}

const bySales = (a: Tallies, b: Tallies): number => b.won.cents - a.won.cents || b.quoted.cents - a.quoted.cents;

export function monthFigures(month: string, quotes: readonly MonthQuote[]): MonthFigures {
  const length = new Date(Date.parse(`${addMonths(month, 1)}-01`) - 1).getUTCDate();
  const weeks = Array.from({ length: Math.ceil(length / 7) }, (_, week) => {
    const [firstDay, lastDay] = [7 * week + 1, Math.min(length, 7 * week + 7)];
    const inWeek = (day: string): boolean => Math.ceil(Number(day.slice(8)) / 7) === week + 1;
    return { firstDay, lastDay, ...tallies(quotes, inWeek) };
  });
  const shares = quotes.flatMap(({ days, items }) =>
    grouped(items, ({ series }) => series).map(([series, lines]) => ({
      series,
      days,
      totalCents: lines.reduce((sum, { netCents }) => sum + netCents, 0),
    })),
  );
  const lost = quotes.filter(({ days }) => days.lost);
  return {
    whole: performance(quotes),
    weeks,
    causes: grouped(lost, ({ lossCause }) => lossCause)
      .map(([cause, group]) => ({ cause, ...tally(group) }))
      .sort((a, b) => b.cents - a.cents),
    salespeople: grouped(quotes, ({ salesperson }) => salesperson?.id)
      .map(([, group]) => ({ name: group[0]?.salesperson?.name ?? null, ...performance(group) }))
      .sort(bySales),
    series: grouped(shares, ({ series }) => series)
      .map(([name, group]) => ({ name, ...tallies(group) }))
      .sort(bySales),
  };
}

import { codeKey } from "../../catalog/lookup";
import type { Nut } from "../../catalog/model";
import { withoutNoise } from "../../quantities/measure";
import type { Cell } from "../column";
import { byAnyKey } from "../renames";
import { mapInSteps, type Steps } from "../steps";
import { importText } from "./fault";
import { mappedKeys } from "./layout";
import type { FileRecord, ReadTable } from "./read-table";

const ROOT = "root_diameter_mm";
const ESTIMATED = importText((t) => t.estimatedRoot);
const DOUBTS = [
  ["doubt_pt", "pt-BR"],
  ["doubt_en", "en"],
] as const;

/** The record with the estimate's doubt added to what the nut is doubted for otherwise, or taken from it. */
function withDoubt({ cells, ...record }: FileRecord, nut: Nut | undefined, isEstimated: boolean): FileRecord {
  const doubts = DOUBTS.map(([key, locale]): [string, Cell] => {
    const stated = cells.has(key) ? cells.get(key) : cells.has("doubt_pt") ? null : nut?.doubt?.[locale];
    const other = String(stated ?? cells.get("doubt_pt") ?? "")
      .replace(ESTIMATED[locale], "")
      .replace(ESTIMATED["pt-BR"], "")
      .trim();
    return [key, `${other} ${isEstimated ? ESTIMATED[locale] : ""}`.trim() || null];
  });
  return { ...record, cells: new Map([...cells, ...doubts]) };
}

/**
 * Many makers print no root diameter. The screw's less the ball's is near it, and mostly under it. A nut that has a
 * printed root keeps it, and a printed one that comes later takes the estimate's doubt away.
 */
export function* estimateRoots(
  read: ReadTable,
  nuts: readonly Nut[],
  isAsked: boolean,
): Steps<{ read: ReadTable; estimable: number }> {
  const existing = byAnyKey("nuts", nuts);
  const hasColumn = mappedKeys(read.layout).has(ROOT);
  const lines = new Set<number>();
  const records = yield* mapInSteps("reading", read.records, (record) => {
    const { line, cells, lacking } = record;
    const nut = existing.get(codeKey(String(cells.get("code"))));
    const wasEstimated = nut?.doubt?.["pt-BR"].includes(ESTIMATED["pt-BR"]) ?? false;
    if (cells.has(ROOT))
      return wasEstimated && cells.get(ROOT) !== nut?.rootDiameterMm ? withDoubt(record, nut, false) : record;
    const [diameter, ball] = [cells.get("nominal_diameter_mm"), cells.get("ball_diameter_mm")];
    const isLacking = (!hasColumn || lacking?.includes(ROOT)) && (!nut || wasEstimated);
    if (!isLacking || typeof diameter !== "number" || typeof ball !== "number" || ball >= diameter) return record;
    lines.add(line);
    if (!isAsked) return record;
    return withDoubt({ line, cells: new Map([...cells, [ROOT, withoutNoise(diameter - ball)]]) }, nut, true);
  });
  if (!isAsked || lines.size === 0) return { read: { ...read, records }, estimable: lines.size };
  const findings = read.findings.filter(({ line, column }) => column !== ROOT || !lines.has(line));
  return { read: { ...read, records, findings, supplied: [ROOT] }, estimable: lines.size };
}

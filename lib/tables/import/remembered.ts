import { inEveryLanguage } from "../../i18n";
import type { ColumnHeading } from "../column";
import { headerLine } from "./check-layout";
import { type FileFinding, fileError } from "./fault";
import { needsUnit, unitsOf } from "./file-units";
import type { Layout, Mapping } from "./layout";
import { importFaultTexts } from "./texts";

/** What an admin changed in the mapping of a file with these headers. */
export interface Lesson {
  headers: string[];
  columns: { position: number; key: string | null; unit: string | null }[];
}

/** One maker's sheets differ in a column or two. Another's `B` may be another thing altogether. */
const LEAST_SHARED = 0.75;

export function lessonOf(
  { headers, columns: detected }: Layout,
  mapping: Mapping,
  columns: readonly ColumnHeading[],
): Lesson | null {
  if (!headers.some(Boolean)) return null;
  const unitOf = ({ key, unit }: Mapping["columns"][number]): string | null => {
    const column = columns.find((known) => known.key === key);
    return !column || (!needsUnit(column) && unit === unitsOf(column)[0]) ? null : unit;
  };
  const changed = detected.flatMap((found, position) => {
    const stated = mapping.columns[position] ?? { key: null, unit: null };
    // Leaving a column out is a choice for one import, unless it had a rival.
    if (stated.key === null && !mapping.columns.some(({ key }) => key !== null && key === found.key)) return [];
    return stated.key === found.key && unitOf(stated) === unitOf(found)
      ? []
      : { position, key: stated.key, unit: unitOf(stated) };
  });
  return { headers, columns: changed };
}

function sharedShare(a: string[], b: string[]): number {
  const [own, other] = [new Set(a.filter(Boolean)), new Set(b.filter(Boolean))];
  return [...own].filter((header) => other.has(header)).length / Math.max(own.size, other.size);
}

/** Maps a file as one with the same headers was mapped. One with most of them lends only the columns not recognized. */
export function recall(
  layout: Layout,
  lessons: readonly Lesson[],
  known: readonly ColumnHeading[],
): { layout: Layout; findings: FileFinding[] } {
  const { headers } = layout;
  const same = lessons.find((lesson) => lesson.headers.join("\t") === headers.join("\t"));
  const lesson = same ?? lessons.find((each) => sharedShare(each.headers, headers) >= LEAST_SHARED);
  const columns = [...layout.columns];
  const findings: FileFinding[] = [];
  for (const { position: was, key, unit: taught } of lesson?.columns ?? []) {
    const header = lesson?.headers[was] ?? "";
    const position = same
      ? was
      : header && headers.indexOf(header) === headers.lastIndexOf(header)
        ? headers.indexOf(header)
        : -1;
    const [found, column] = [columns[position], known.find((each) => each.key === key)];
    if (!found || (!same && (found.key !== null || columns.some((other) => other.key === key)))) continue;
    // What this file or its importer states of a unit comes first.
    const unit = found.key === key && found.unit !== null ? found.unit : taught;
    if (found.key === key && found.unit === unit) continue;
    columns[position] = { key: column?.key ?? null, unit };
    const message = inEveryLanguage((locale) =>
      importFaultTexts[locale].remembered(column ? `${column.label[locale]}${unit ? ` (${unit})` : ""}` : null),
    );
    const place = { line: headerLine(layout), position, column: key };
    findings.push({ ...fileError("rememberedColumn", place, message), severity: "warning" });
  }
  return { layout: { ...layout, columns }, findings };
}

import { z } from "zod";
import { type CatalogEntry, codeKey, findEntry } from "../catalog/lookup";
import type { Catalog, SupportUnit } from "../catalog/model";
import { nutCodeSchema } from "../sheet/choice";
import { GRADES } from "../sizing/limits";
import { numeric } from "../sizing/schema";

/** One part of a screw, sold alone. A shaft is named by the code of a nut that runs on it. */
export const partSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("nut"), code: nutCodeSchema }),
  z.strictObject({
    kind: z.literal("shaft"),
    code: nutCodeSchema,
    lengthMm: numeric("threadLengthMm"),
    grade: z.enum(GRADES),
  }),
  z.strictObject({ kind: z.literal("supportUnit"), code: nutCodeSchema }),
]);
export type Part = z.output<typeof partSchema>;

/** One unit of the pair that a row of the catalog holds. */
export interface SupportUnitEntry {
  code: string;
  seat: "fixed" | "supported";
  unit: SupportUnit;
}

/** A part with all that the catalog says of it, as plain JSON that a quote keeps. */
export type PartSheet = { catalogVersion: number } & (
  (Exclude<Part, { kind: "supportUnit" }> & CatalogEntry) | ({ kind: "supportUnit" } & SupportUnitEntry)
);

/** Each code once: several fixed units may share a floating one. */
export function supportUnitEntries({ supportUnits }: Catalog): SupportUnitEntry[] {
  const entries = supportUnits.flatMap((unit): SupportUnitEntry[] => [
    { code: unit.fixedUnit, seat: "fixed", unit },
    { code: unit.floatingUnit, seat: "supported", unit },
  ]);
  return entries.filter(({ code }, index) => entries.findIndex((entry) => entry.code === code) === index);
}

/** Undefined if this catalog has no such part. */
export function buildPartSheet(catalog: Catalog, part: Part): PartSheet | undefined {
  const catalogVersion = catalog.version;
  if (part.kind === "supportUnit") {
    const entry = supportUnitEntries(catalog).find(({ code }) => codeKey(code) === codeKey(part.code));
    return entry && { ...part, catalogVersion, ...entry };
  }
  const entry = findEntry(catalog, part.code);
  return entry && { ...part, code: entry.nut.code, catalogVersion, ...entry };
}

function figuresOf(part: PartSheet): object {
  if (part.kind === "supportUnit") return part.unit;
  const { code, dimensions, ...nut } = part.nut;
  const { nominalDiameterMm, leadMm, rootDiameterMm } = nut;
  return part.kind === "shaft" ? { nominalDiameterMm, leadMm, rootDiameterMm } : { ...nut, ...dimensions };
}

/** Whether the catalog now gives other figures for the part than its sheet holds. One that was only added is no change. */
export function hasChanged(catalog: Catalog, sheet: PartSheet): boolean {
  const today = new Map(Object.entries(figuresOf(buildPartSheet(catalog, partOf(sheet)) ?? sheet)));
  return Object.entries(figuresOf(sheet)).some(
    ([name, value]) => ["number", "string"].includes(typeof value) && value !== today.get(name),
  );
}

/** The part that gives this sheet again. */
export function partOf(part: Part): Part {
  const { kind, code } = part;
  return kind === "shaft" ? { kind, code, lengthMm: part.lengthMm, grade: part.grade } : { kind, code };
}

/** A part in one text, for a form or a cookie to carry: `shaft:C7:800:BF.25.05`. */
export function writePart(part: Part): string {
  return [part.kind, ...(part.kind === "shaft" ? [part.grade, part.lengthMm] : []), part.code].join(":");
}

export function readPart(text: string): Part | undefined {
  const [kind, ...rest] = text.split(":");
  const [grade, length, ...code] = rest;
  const fields =
    kind === "shaft" ? { grade, lengthMm: Number(length), code: code.join(":") } : { code: rest.join(":") };
  return partSchema.safeParse({ kind, ...fields }).data;
}

/** Stored JSON as the database returns it: of any release, so `format` may be absent or later than today's. */
export type Stored<Shape> = Omit<Shape, "format"> & { format?: number };

/** What has no `format` is format 1. One that a later release wrote is refused, as reading it could misread it. */
export function formatOf(kind: string, stored: object, newest: number): number {
  const format = "format" in stored && typeof stored.format === "number" ? stored.format : 1;
  if (format <= newest) return format;
  throw new Error(`A stored ${kind} has format ${format}, and this Fuso reads up to ${newest}. Upgrade Fuso.`);
}

/** For the kinds whose model has no `format`, and which are still in their first. */
export function withoutFormat<Shape extends object>(kind: string, stored: Shape): Shape {
  formatOf(kind, stored, 1);
  if (!("format" in stored) || typeof stored.format !== "number") return stored;
  const { format, ...fields } = stored;
  return fields as Shape;
}

/** The stored fields in their own order, then the default of each field that was added since. */
export function laidOver<Shape extends object>(defaults: Partial<Shape>, stored: Shape): Shape {
  return { ...stored, ...defaults, ...stored };
}

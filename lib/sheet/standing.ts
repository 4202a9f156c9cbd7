import { findEntry } from "../catalog/lookup";
import type { CatalogContent } from "../catalog/model";
import type { Application } from "../sizing/application";
import { assess } from "../sizing/assess";
import { prepareAxis } from "../sizing/axis";
import type { CheckId, Verdict } from "../sizing/model";
import { screwOfEntry } from "../sizing/screw";

/** What a catalog makes of a nut that somebody chose. `offered` is all there is to say of one chosen without sizing. */
export interface Standing {
  status: Verdict | "offered" | "retired" | "missing";
  failed: CheckId[];
}

export function standingIn(catalog: CatalogContent, nutCode: string, application: Application | null): Standing {
  const entry = findEntry(catalog, nutCode);
  if (!entry) return { status: "missing", failed: [] };
  if (entry.nut.retired) return { status: "retired", failed: [] };
  if (!application) return { status: "offered", failed: [] };
  const { verdict, checks } = assess(prepareAxis(application, catalog.supportUnits), screwOfEntry(entry));
  return { status: verdict, failed: checks.filter(({ status }) => status === "fail").map(({ id }) => id) };
}

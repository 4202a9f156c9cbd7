import { findEntry } from "../catalog/lookup";
import type { CatalogContent, SupportUnit } from "../catalog/model";
import { familyOf } from "../catalog/support-units";
import type { Application } from "../sizing/application";
import { prepareAxis } from "../sizing/axis";
import { bearingHolds, hasFixedEnd } from "../sizing/bearing";
import { orderedSpanMm } from "../sizing/lengths";
import type { Screw } from "../sizing/model";
import { screwOfEntry } from "../sizing/screw";
import { isUnitNamed } from "../sizing/supports";
import { type Choice, choiceOf } from "./choice";
import { unitByMethod1 } from "./method-1";
import type { Sheet } from "./model";

export function namingUnit(application: Application, unit: SupportUnit | null): Application {
  const isNamed = !unit || isUnitNamed(unit, application.supportUnit ?? "");
  return isNamed ? application : { ...application, supportUnit: unit.fixedUnit };
}

/** Method 1 took the smallest unit. Today's takes it too if it is a block that holds; any other has to be named. */
function keeping(application: Application, screw: Screw, unit: SupportUnit | null): Application {
  const isTakenAnyway =
    unit !== null &&
    application.supportUnit === undefined &&
    familyOf(unit) === "block" &&
    (!hasFixedEnd(application) ||
      bearingHolds(prepareAxis(application, [unit]), screw, orderedSpanMm(application, screw), unit));
  return isTakenAnyway ? application : namingUnit(application, unit);
}

/** An application that was stored under method 1 with this catalog, as today's method must be given it to keep its unit. */
export function keptApplication(catalog: CatalogContent, nutCode: string, application: Application): Application {
  const entry = findEntry(catalog, nutCode);
  if (!entry) return application;
  const screw = screwOfEntry(entry);
  return keeping(application, screw, unitByMethod1(application, screw, catalog.supportUnits));
}

export function keptChoice(catalog: CatalogContent, choice: Choice): Choice {
  if (!("application" in choice)) return choice;
  return { ...choice, application: keptApplication(catalog, choice.nutCode, choice.application) };
}

/** The choice that gives a stored sheet's support unit again, whichever method made it. */
export function keptChoiceOf(sheet: Sheet): Choice {
  const { application, report, screw, assembly } = sheet;
  const choice = choiceOf(sheet);
  if (!application || report?.methodVersion !== 1) return choice;
  return { ...choice, application: keeping(application, screw, assembly.supportUnit) };
}

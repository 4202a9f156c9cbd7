import type { Report, Screw } from "../sizing/model";
import { readApplication } from "../sizing/stored";
import { formatOf, laidOver, type Stored } from "../stored/format";
import { readRow } from "../tables/stored";
import type { Choice } from "./choice";
import { completeFormat1, SCREW_OF_METHOD_1, type SheetFormat1 } from "./format-1";
import { type Assembly, type Sheet, SHEET_FORMAT } from "./model";

export function readChoice(stored: Choice): Choice {
  return "application" in stored ? { ...stored, application: readApplication(stored.application) } : stored;
}

function readAssembly(stored: Assembly): Assembly {
  const supportUnit = stored.supportUnit && readRow("supportUnits", stored.supportUnit);
  return laidOver<Assembly>({ driveSeat: "plain", flangeSide: "drive", screwCount: 1 }, { ...stored, supportUnit });
}

function readScrew(stored: Screw): Screw {
  return laidOver<Screw>(SCREW_OF_METHOD_1, stored);
}

function readReport(stored: Report): Report {
  return laidOver<Report>(
    { methodVersion: 1, question: null },
    { ...stored, screw: readScrew(stored.screw), assembly: readAssembly(stored.assembly) },
  );
}

/** A remedy's `change` stays as it is: it names only the fields that change. */
export function readStoredSheet(stored: Stored<Sheet> | SheetFormat1): Sheet {
  const sheet = formatOf("sheet", stored, SHEET_FORMAT) === 1 ? completeFormat1(stored) : (stored as Stored<Sheet>);
  return {
    ...laidOver<Stored<Sheet>>({ edition: 1, orderCode: null }, sheet),
    format: SHEET_FORMAT,
    nut: readRow("nuts", sheet.nut),
    series: readRow("series", sheet.series),
    manufacturer: readRow("manufacturers", sheet.manufacturer),
    application: sheet.application && readApplication(sheet.application),
    report: sheet.report && readReport(sheet.report),
    assembly: readAssembly(sheet.assembly),
    screw: readScrew(sheet.screw),
  };
}

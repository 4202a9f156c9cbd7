import type { Display } from "../../quantities/units";
import type { Sheet } from "../../sheet/model";
import { present, type Section, type Sized } from "../model";
import { sizedOf } from "../summary";
import { accuracySection } from "./accuracy";
import { bearingsSection } from "./bearings";
import { cycleSection } from "./cycle";
import { driveSection, trapezoidalSection } from "./drive";
import { lifeSection } from "./life";
import { methodOneSupportsSection } from "./method-1";
import { motorSection } from "./motor";
import { sagAndEndsSection } from "./sag-and-ends";
import { lengthsSection, speedSection, strengthSection } from "./shaft";
import { upkeepSection } from "./upkeep";
import { writerFor } from "./writer";

const SECTIONS = [
  cycleSection,
  lifeSection,
  lengthsSection,
  speedSection,
  strengthSection,
  driveSection,
  motorSection,
  sagAndEndsSection,
  bearingsSection,
  methodOneSupportsSection,
  accuracySection,
  trapezoidalSection,
];

/** The whole calculation, each formula with this user's numbers. */
export function reportSections(sized: Sized, display: Display): Section[] {
  const writer = writerFor(display);
  const { manufacturer } = sized;
  return present(
    ...SECTIONS.map((section) => section(sized, writer)),
    manufacturer && upkeepSection(manufacturer, writer),
  );
}

/** A nut chosen without an application has only its upkeep to tell. */
export function sheetSections(sheet: Sheet, display: Display): Section[] {
  const sized = sizedOf(sheet);
  return sized ? reportSections(sized, display) : [upkeepSection(sheet.manufacturer, writerFor(display))];
}

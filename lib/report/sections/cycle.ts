import { GRAVITY_M_PER_S2, type Unit, unitSize } from "../../quantities/units";
import type { Phase } from "../../sizing/model";
import { peakSpeedMmPerMin, perScrew, slopeDeg } from "../../sizing/phases";
import { cycleCharts } from "../charts/cycle";
import { chartTexts } from "../charts/texts";
import { withUnitLabel } from "../figures";
import { present, type Section, type Sized, type Table } from "../model";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

function phaseName({ leg, stage }: Phase, index: number, { t }: Writer): string {
  if (leg === "step") return t.step(index + 1);
  return stage ? `${t.legs[leg]}, ${t.stages[stage]}` : t.legs[leg];
}

function phaseTable({ report }: Sized, writer: Writer): Table {
  const { t, q, display } = writer;
  const names = chartTexts[display.locale];
  const bare = (value: number, unit: Unit): string => q(value / unitSize(unit, display.units), "");
  return {
    title: t.phases,
    columns: [
      t.phase,
      withUnitLabel(names.force, "force", display),
      withUnitLabel(names.time, "s", display),
      withUnitLabel(t.distance, "length", display),
      withUnitLabel(names.speed, "speed", display),
      withUnitLabel("a", "m/s²", display),
      withUnitLabel(names.torque, "torque", display),
    ],
    rows: report.phases.map((phase, index) => [
      phaseName(phase, index, writer),
      bare(phase.forceN, "force"),
      bare(phase.timeS, "s"),
      bare(phase.distanceMm, "length"),
      bare(peakSpeedMmPerMin(phase), "speed"),
      bare(phase.accelerationMPerS2, "m/s²"),
      bare(phase.torqueNm, "torque"),
    ]),
  };
}

/** The terms of the phase with the largest force; null where that force is read from a duty table. */
function largestForceTerms({ application, report }: Sized, { n }: Writer): string | null {
  const { weightN, dragN, movingMassKg, maxForceN } = report.figures;
  const { cycle, processForceN, processDirection } = perScrew(application);
  const phase = report.phases.find(({ forceN }) => Math.abs(forceN) === maxForceN);
  if (!phase || phase.leg === "step" || phase.leg === "rest") return null;
  const isOut = peakSpeedMmPerMin(phase) > 0;
  const sign = processDirection === "back" ? -1 : 1;
  const terms = present(
    n`${weightN} ${isOut ? "+" : "−"} ${dragN}`,
    isOut === sign > 0 && processForceN > 0 && n`${sign * processForceN}`,
    cycle.kind === "machining" && phase.leg === "feed" && n`${sign * cycle.cuttingForceN}`,
    phase.accelerationMPerS2 !== 0 && n`${movingMassKg} × ${phase.accelerationMPerS2}`,
  );
  return `|${terms.join(" + ")}|`;
}

export function cycleSection(sized: Sized, writer: Writer): Section {
  const { t, n, q, work, result, display } = writer;
  const { application, report } = sized;
  const { massKg, counterweightKg, frictionCoefficient, guideDragN, orientation, cycle } = perScrew(application);
  const w = wholeAxisTexts[display.locale];
  const worksBack = application.processDirection === "back" && cycle.kind !== "duty";
  const { weightN, dragN, maxForceN } = report.figures;
  const [g, slope, isVertical] = [GRAVITY_M_PER_S2, slopeDeg(application), orientation === "vertical"];
  const [formula, numbers] =
    counterweightKg > 0
      ? ["W = (m·sin θ − mc)·g", n`(${massKg} × sin(${slope}°) − ${counterweightKg}) × ${g}`]
      : ["W = m·g·sin θ", n`${massKg} × ${g} × sin(${slope}°)`];
  return {
    id: "cycle",
    title: t.titles.cycle,
    digest: `Fmax ${q(maxForceN, "force")}`,
    table: phaseTable(sized, writer),
    workings: [
      work("weight", formula, numbers, result(weightN, "force")),
      work(
        "drag",
        isVertical ? "R = μ·m·g + R₀" : "R = μ·m·g·cos θ + R₀",
        n`${frictionCoefficient} × ${massKg} × ${g}${isVertical ? "" : n` × cos(${slope}°)`} + ${guideDragN}`,
        result(dragN, "force"),
      ),
      work("maxForce", "Fmax = max(|F|, |W|)", largestForceTerms(sized, writer), result(maxForceN, "force")),
    ],
    charts: cycleCharts(report.phases, display),
    notes: present(
      t.notes.signs,
      application.screwCount > 1 && w.perScrew(application.screwCount),
      worksBack
        ? w[cycle.kind === "steady" ? "steadyBack" : "worksBack"]
        : t.notes[cycle.kind === "steady" || cycle.kind === "duty" ? cycle.kind : "ramped"],
      isVertical && t.notes.vertical,
      t.symbols.cycle,
    ),
  };
}

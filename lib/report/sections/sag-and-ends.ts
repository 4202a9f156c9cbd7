import { allowedEndTorqueNm } from "../../sizing/ends";
import { slopeDeg } from "../../sizing/phases";
import { sagFactor, shaftWeightNPerMm, unsupportedMm } from "../../sizing/sag";
import { ALLOWED_STRESS_MPA, areaMomentMm4, STEEL_MODULUS_MPA } from "../../sizing/shaft";
import { present, type Section, type Sized, wholeAxisOf } from "../model";
import { wholeAxisTexts } from "./whole-axis.texts";
import type { Writer } from "./writer";

/** Null for an upright shaft whose ends we do not machine. */
export function sagAndEndsSection(
  { application, report }: Sized,
  { n, q, work, result, display }: Writer,
): Section | null {
  const whole = wholeAxisOf(report);
  const sags = application.orientation !== "vertical";
  if (!whole || (!sags && whole.seatDiameterMm === null)) return null;
  const w = wholeAxisTexts[display.locale];
  const { screw, figures } = report;
  const { sagMm, allowedSagMm, seatDiameterMm: seatMm, screwPeakTorqueNm } = whole;
  const lengthMm = unsupportedMm(application, figures.spanMm);
  return {
    id: "sagAndEnds",
    title: w.sagAndEnds,
    digest: present(
      sags && q(sagMm, "length", 2),
      seatMm !== null && `≤\u00a0${q(allowedEndTorqueNm(seatMm), "torque")}`,
    ).join(" · "),
    rows: present(
      sags && { label: w.allowedSag, value: q(allowedSagMm, "length") },
      seatMm !== null && { label: w.screwPeakTorque, value: q(screwPeakTorqueNm, "torque") },
    ),
    workings: present(
      sags &&
        work(
          "sag",
          "δ = c·w·L⁴·cos θ / (E·I)",
          n`${sagFactor(application)} × ${shaftWeightNPerMm(screw)} × ${lengthMm}⁴ × cos(${slopeDeg(application)}°) / (${STEEL_MODULUS_MPA} × ${areaMomentMm4(screw.rootDiameterMm)})`,
          result(sagMm, "length"),
        ),
      seatMm !== null &&
        work(
          "endTorque",
          "T = σ·π·ds³ / (16·√3)",
          n`${ALLOWED_STRESS_MPA} × π × ${seatMm}³ / (16 × √(3) × 10³)`,
          result(allowedEndTorqueNm(seatMm), "torque"),
        ),
    ),
    notes: present(sags && w.sagSymbols, seatMm !== null && w.seatSymbols),
  };
}

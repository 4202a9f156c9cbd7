import { type Alternative, ALTERNATIVES } from "@/lib/answer/alternatives";
import type { Proposal } from "@/lib/answer/proposal";
import { availabilityText, availabilityTexts } from "@/lib/availability/texts";
import { formatSize } from "@/lib/catalog/size";
import { formatCents } from "@/lib/quantities/money";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { checkName, marginText } from "@/lib/report/checks";
import { powerText, threeDigits } from "@/lib/report/figures";
import { present } from "@/lib/report/model";
import { warningRows } from "@/lib/report/warnings";
import type { Application } from "@/lib/sizing/application";
import { statesOwnBearing } from "@/lib/sizing/bearing";
import { hasRamps } from "@/lib/sizing/cycle";
import { seatedUnitNames } from "@/lib/sizing/lengths";
import { questionTexts } from "@/lib/sizing/questions.texts";
import { hrefWith } from "../_lib/href";
import { answerTexts } from "./answer.texts";

export interface Fact {
  label: string;
  value: string;
  note?: string;
  link?: { href: string; label: string };
}

/** The nut that the page leads with, as finished text. */
export interface LeadingNut {
  code: string;
  subtitle: string;
  facts: Fact[];
  cautions: string[];
  href: string;
}

export interface AlternativeRow {
  kinds: string;
  code: string;
  href: string;
  lines: string[];
}

/** The axis, its link's query, and its reader. */
interface Setting {
  application: Application;
  query: string;
  display: Display;
}

export function reportHref(query: string, code: string): string {
  return `/report?${query}&nut=${encodeURIComponent(code)}`;
}

function supportFact({ assembly, warnings }: Proposal, { application, query, display }: Setting): Fact {
  const t = answerTexts[display.locale];
  const label = t.supportUnits;
  const { supportUnit, supportUnitsOrdered, ends } = assembly;
  if (statesOwnBearing(application)) return { label, value: t.ownBearing, note: t.asStated };
  if (!supportUnit) return { label, value: t.noUnit, note: t.noneFits };
  const value = seatedUnitNames(application.mounting, supportUnit);
  if (supportUnitsOrdered) return { label, value, note: t.ordered };
  if (ends !== "machined") return { label, value: t.noUnit, note: t.notMachined };
  if (warnings.some(({ code }) => code === "supportBearingWeak")) return { label, value, note: t.notOrdered };
  const link = { href: hrefWith("/", query, { orderSupportUnits: "true" }), label: t.include };
  return { label, value, note: t.notOrdered, link };
}

function motorText({ motor }: Proposal, display: Display): string {
  const rpm = formatQuantity(Math.ceil(motor.rpm - 1e-9), "rpm", display);
  return answerTexts[display.locale].at(threeDigits(motor.peakTorqueNm, "torque", display), rpm);
}

function motorFact(nut: Proposal, { application, display }: Setting): Fact {
  const t = answerTexts[display.locale];
  const { peakPowerKw, rmsTorqueNm } = nut.motor;
  const leftOut = hasRamps(application.cycle) ? application.motorInertiaKgMm2 === 0 && t.withoutRotor : t.withoutRamps;
  const detail = t.motorDetail(powerText(peakPowerKw, display), threeDigits(rmsTorqueNm, "torque", display));
  return {
    label: application.screwCount > 1 && application.motorPerScrew ? t.eachMotor : t.motor,
    value: motorText(nut, display),
    note: present(detail, leftOut).join(" · "),
  };
}

export function leadingNut(nut: Proposal, setting: Setting): LeadingNut {
  const { query, display } = setting;
  const { locale } = display;
  const t = answerTexts[locale];
  const { tightest, priceCents, assembly } = nut;
  const size = `${nut.manufacturer} · ${formatSize(nut.nominalDiameterMm, nut.leadMm, locale)}`;
  const passes = nut.verdict === "pass";
  return {
    code: assembly.screwCount > 1 ? `${assembly.screwCount} × ${nut.code}` : nut.code,
    subtitle: t.screw(size, formatQuantity(assembly.overallLengthMm, "mm", display, 1)),
    href: reportHref(query, nut.code),
    facts: present(
      supportFact(nut, setting),
      // Beside a check that is still open, the tightest of the others would be false comfort.
      passes &&
        tightest && {
          label: t.tightest,
          value: marginText(tightest.margin, locale),
          note: checkName(tightest.id, locale),
        },
      motorFact(nut, setting),
      nut.availability && { label: availabilityTexts[locale].label, value: availabilityText(nut.availability, locale) },
      priceCents !== null && { label: t.estimate, value: formatCents(priceCents, locale) },
    ),
    cautions: passes
      ? warningRows(nut.warnings, display).flatMap(({ severity, text }) => (severity === "caution" ? text : []))
      : [],
  };
}

export function alternativeRow(nut: Alternative, { query, display }: Setting): AlternativeRow {
  const { locale } = display;
  const t = answerTexts[locale];
  const { tightest, priceCents } = nut;
  const { preloadPercent } = nut.change;
  const preload = preloadPercent !== undefined && t.withPreload(formatQuantity(preloadPercent, "%", display));
  return {
    kinds: nut.kinds.map((kind) => ALTERNATIVES[kind][locale]).join(" · "),
    code: nut.code,
    href: reportHref(query, nut.code) + (preload ? `&preloadPercent=${preloadPercent}` : ""),
    lines: present(
      present(formatSize(nut.nominalDiameterMm, nut.leadMm, locale), preload).join(", "),
      nut.asks
        ? questionTexts[locale][nut.asks]
        : tightest && `${checkName(tightest.id, locale)} ${marginText(tightest.margin, locale)}`,
      motorText(nut, display),
      nut.availability && availabilityText(nut.availability, locale),
      priceCents !== null && `${t.estimate}: ${formatCents(priceCents, locale)}`,
    ),
  };
}

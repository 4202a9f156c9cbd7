import { RELIABILITY_FACTORS } from "../../sizing/life";
import { lifeChart } from "../charts/life";
import { lifeText } from "../figures";
import { present, type Section, type Sized, type Working } from "../model";
import { reportTexts } from "../texts";
import type { Writer } from "./writer";

function flankWorkings({ report }: Sized, flank: 0 | 1, { n, work, result, display }: Writer): Working[] {
  const { figures, screw, phases } = report;
  const { locale } = display;
  const [meanN, lifeRev] = [figures.flankMeanN[flank], figures.flankLifeRev[flank]];
  if (lifeRev === null || screw.dynamicRatingN === null) return [];
  const [index, name] = flank === 0 ? (["₁", "1"] as const) : (["₂", "2"] as const);
  const terms = phases
    .filter(({ flankLoadsN, distanceMm }) => flankLoadsN[flank] > 0 && distanceMm > 0)
    .map(({ flankLoadsN, distanceMm }) => n`${flankLoadsN[flank]}³ × ${distanceMm}`);
  return [
    work(
      `flankMean${name}`,
      `Fm${index} = (Σ F³·s / Σ s)^(1/3)`,
      n`((${terms.join(" + ")}) / ${figures.cycleDistanceMm})^(1/3)`,
      result(meanN, "force"),
    ),
    work(
      `flankLife${name}`,
      `L${index} = (C / (fw·Fm${index}))³·10⁶`,
      n`(${screw.dynamicRatingN} / (${figures.operationFactor} × ${meanN}))³ × 10⁶`,
      `${lifeText(lifeRev, locale, reportTexts[locale].revolutions)} (${lifeText(figures.flankLifeH[flank], locale)})`,
    ),
  ];
}

function lifeWorkings({ application, report }: Sized, { n, work, result, display }: Writer): Working[] {
  const { figures, screw } = report;
  const { lifeRev, lifeH, lifeKm, lifeYears, meanRpm } = figures;
  if (lifeRev === null || lifeH === null || screw.dynamicRatingN === null) return [];
  const { locale } = display;
  const { revolutions, years } = reportTexts[locale];
  const { screwDutyPercent, shiftsPerDay, hoursPerShift, daysPerYear, requiredLifeH } = application;
  const a1 = RELIABILITY_FACTORS[application.reliabilityPercent];
  const [first, second] = figures.flankLifeRev;
  const [formula, numbers] =
    first !== null && second !== null
      ? ["L = a₁·(L₁^(−10/9) + L₂^(−10/9))^(−9/10)", n`${a1} × (${first}^(−10/9) + ${second}^(−10/9))^(−9/10)`]
      : [`L = a₁·L${first === null ? "₂" : "₁"}`, n`${a1} × ${first ?? second ?? 0}`];
  return [
    work("lifeRev", formula, numbers, lifeText(lifeRev, locale, revolutions)),
    work(
      "lifeH",
      "Lh = L / (60·nm·u)",
      n`${lifeRev} / (60 × ${meanRpm} × ${screwDutyPercent / 100})`,
      lifeText(lifeH, locale),
    ),
    work("lifeKm", "Ls = L·p / 10⁶", n`${lifeRev} × ${screw.leadMm} / 10⁶`, lifeText(lifeKm, locale, "km")),
    work(
      "lifeYears",
      "La = Lh / ha",
      n`${lifeH} / (${shiftsPerDay} × ${hoursPerShift} × ${daysPerYear})`,
      lifeText(lifeYears, locale, years),
    ),
    work(
      "requiredRating",
      "Creq = C·(Lreq / Lh)^(1/3)",
      n`${screw.dynamicRatingN} × (${requiredLifeH} / ${lifeH})^(1/3)`,
      result(figures.requiredDynamicRatingN, "force"),
    ),
  ];
}

export function lifeSection(sized: Sized, writer: Writer): Section {
  const { t, n, work, result, display } = writer;
  const { figures, screw } = sized.report;
  const { preloadN, lifeYears } = figures;
  const { locale } = display;
  const isPreloaded = preloadN > 0;
  if (screw.dynamicRatingN === null) {
    const required = work(
      "requiredRating",
      "Creq = fw·Fm·(Lreq·60·nm·u / (a₁·10⁶))^(1/3)",
      null,
      result(figures.requiredDynamicRatingN, "force"),
    );
    const digest = `C\u00a0≥\u00a0${writer.q(figures.requiredDynamicRatingN, "force")}`;
    return { id: "life", title: t.titles.life, digest, workings: [required], notes: [t.symbols.life] };
  }
  return {
    id: "life",
    title: t.titles.life,
    digest: present(
      lifeText(figures.lifeH, locale),
      lifeYears !== null && lifeText(lifeYears, locale, reportTexts[locale].years, lifeYears < 1 ? 2 : 1),
    ).join(" · "),
    workings: present(
      work(
        "meanRpm",
        "nm = 60·Σ s / (p·Σ t)",
        n`60 × ${figures.cycleDistanceMm} / (${screw.leadMm} × ${figures.cycleTimeS})`,
        result(figures.meanRpm, "rpm"),
      ),
      isPreloaded &&
        work(
          "preload",
          "Fp = %·C / 100",
          n`${figures.preloadPercent} × ${screw.dynamicRatingN ?? 0} / 100`,
          result(preloadN, "force"),
        ),
      isPreloaded &&
        work("preloadLimit", "Flim = 2^(3/2)·Fp", n`2^(3/2) × ${preloadN}`, result(figures.preloadLimitN, "force")),
      ...flankWorkings(sized, 0, writer),
      ...flankWorkings(sized, 1, writer),
      ...lifeWorkings(sized, writer),
    ),
    charts: present(lifeChart(sized, display)),
    notes: present(t.notes.flanks, isPreloaded && t.notes.preload, t.symbols.life),
  };
}

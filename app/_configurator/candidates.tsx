import type { ReactNode } from "react";
import { type Fields, fieldsToParams, linkTo } from "@/lib/link/fields";
import { canonicalNumber, formatNumber } from "@/lib/numbers";
import { checkRow, describeShortfall } from "@/lib/report/checks";
import { lifeText } from "@/lib/report/figures";
import type { Candidate } from "@/lib/sizing/candidates";
import { configuratorTexts } from "@/lib/texts/configurator";
import { type Display, formatQuantity } from "@/lib/units";
import { hrefWith } from "../_lib/href";
import { Link } from "../_components/link";
import { VerdictBadge } from "../_components/status";
import { COMPARE_FORM } from "./compare-form";

const LETTERS = ["D", "L", "A", "W"] as const;

interface CandidateProps {
  candidate: Candidate;
  fields: Fields;
  display: Display;
}

/** Which checks keep a nut from passing, and by how much. */
export function Blockers({ candidate, fields, display }: CandidateProps): ReactNode {
  const t = configuratorTexts[display.locale];
  const percent = candidate.largestPassingPreloadPercent;
  return (
    <ul className="mt-0.5 text-xs">
      {[...candidate.failed, ...candidate.unchecked].map((check) => (
        <li key={check.id}>{describeShortfall(check, display)}</li>
      ))}
      {percent !== null && (
        <li>
          <Link href={linkTo("/report", { ...fields, nut: candidate.code, preloadPercent: canonicalNumber(percent) })}>
            {t.passesWithPreload(formatQuantity(percent, "%", display))}
          </Link>
        </li>
      )}
    </ul>
  );
}

/** What a buyer should know before taking a "pass" at its word. */
function flagsOf({ warnings, verdict }: Candidate, { locale }: Display): string[] {
  const { flags } = configuratorTexts[locale];
  return warnings.flatMap((warning) => {
    if (warning.code === "doubtfulFigure") return [flags.doubtfulFigure];
    if (verdict === "fail") return [];
    if (warning.code === "shortSpan" && !warning.passesAtNeededSpan) return [flags.failsAtNeededSpan];
    return warning.code === "supportBearingWeak" ? [flags.supportBearingWeak] : [];
  });
}

function Row({ candidate, fields, display, reportLink }: CandidateProps & { reportLink: string }): ReactNode {
  const { code, verdict, tightest, lifeH, dimensions, installedLengthMm } = candidate;
  const { locale } = display;
  const t = configuratorTexts[locale];
  const check = verdict === "pass" && tightest && checkRow(tightest, display);
  const pairNote = candidate.shape === "doubleKeyway" ? ` (${formatNumber(installedLengthMm, locale)})` : "";
  return (
    <tr>
      <td>
        <input type="checkbox" form={COMPARE_FORM} name="nuts" value={code} aria-label={t.pick(code)} />
      </td>
      <th scope="row">
        <Link href={hrefWith("/report", reportLink, { nut: code })}>{code}</Link>
        <small>{`${candidate.manufacturer} · ${formatNumber(candidate.nominalDiameterMm, locale)} × ${formatNumber(candidate.leadMm, locale)}`}</small>
      </th>
      <td>
        <VerdictBadge verdict={verdict} locale={locale} />
        {check ? (
          <span>{`${check.name} ${check.margin}`}</span>
        ) : (
          <Blockers candidate={candidate} fields={fields} display={display} />
        )}
        {flagsOf(candidate, display).map((flag) => (
          <small key={flag} className="flag">
            {flag}
          </small>
        ))}
      </td>
      <td data-label={t.columns.life}>{lifeText(lifeH, locale)}</td>
      <td data-label={t.columns.torque}>{formatQuantity(candidate.peakTorqueNm, "torque", display, 2)}</td>
      {LETTERS.map((letter) => (
        <td key={letter} data-label={letter}>
          {formatNumber(dimensions[letter], locale) + (letter === "L" ? pairNote : "")}
        </td>
      ))}
    </tr>
  );
}

export function CandidateTable({
  candidates,
  fields,
  display,
}: Omit<CandidateProps, "candidate"> & { candidates: Candidate[] }): ReactNode {
  const t = configuratorTexts[display.locale];
  const reportLink = `${fieldsToParams(fields)}`;
  return (
    <div className="table-scroll">
      <table className="data candidates">
        <thead>
          <tr>
            <td />
            <th scope="col">
              {t.columns.nut}
              <small>{t.columns.size}</small>
            </th>
            {[t.columns.verdict, t.columns.life, t.columns.torque, ...LETTERS].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {candidates.map((candidate) => (
            <Row key={candidate.code} candidate={candidate} fields={fields} display={display} reportLink={reportLink} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

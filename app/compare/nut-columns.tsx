import type { ReactNode } from "react";
import { catalogPageTexts } from "@/lib/catalog/texts";
import { catalogGroups, reportGroups, trapezoidalGroup } from "@/lib/compare/groups";
import type { ComparedNut } from "@/lib/compare/model";
import { onlyDifferences } from "@/lib/compare/side-by-side";
import { compareTexts } from "@/lib/compare/texts";
import type { Display } from "@/lib/quantities/units";
import type { Sized } from "@/lib/report/model";
import { Link } from "../_components/link";
import { SideBySide } from "../_components/side-by-side";
import { nutHref } from "../_lib/choice-hrefs";
import { hrefWith } from "../_lib/href";
import { compareHref } from "./href";

interface Props {
  nuts: ComparedNut[];
  /** The same nuts, or none where there is no application. */
  sized: Omit<Sized, "curves">[];
  query: URLSearchParams;
  display: Display;
}

export function NutColumns({ nuts, sized, query, display }: Props): ReactNode {
  const t = compareTexts[display.locale];
  const codes = nuts.map(({ nut }) => nut.code);
  const reports = sized.map(({ report }) => report);
  const ofCatalog = catalogGroups(nuts, display);
  const groups =
    sized.length > 0 ? [...reportGroups(reports, display), ...ofCatalog, trapezoidalGroup(sized, display)] : ofCatalog;
  const reportHref = (nut: string): string => hrefWith("/report", query, { nut, nuts: null, differences: null });
  const without = (code: string): string[] => codes.filter((other) => other !== code);
  const headingOf = (code: string): ReactNode => (
    <span className="flex flex-wrap items-center gap-x-3">
      <Link href={sized.length > 0 ? reportHref(code) : nutHref(code)} className="py-1 whitespace-nowrap sm:text-sm">
        {code}
      </Link>
      <Link
        href={compareHref(query, without(code))}
        aria-label={`${t.remove} ${code}`}
        className="py-1 font-normal text-muted print:hidden"
      >
        {t.remove}
      </Link>
    </span>
  );
  const columns = codes.map((name) => ({ name, heading: headingOf(name) }));
  const shown = query.has("differences") && nuts.length > 1 ? onlyDifferences(groups) : groups;
  return (
    <>
      <SideBySide label={t.title} columns={columns} groups={shown} differs={t.differs} />
      <p className="help -mt-2">{catalogPageTexts[display.locale].letters}</p>
    </>
  );
}

import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { publicationOf } from "@/lib/tables/rows";
import type { ApiOutput } from "@/server/trpc/router";
import { Link } from "../../../_components/link";
import { Notice } from "../../../_components/status";
import { hrefWith } from "../../../_lib/href";
import { publicationTexts } from "../texts";

interface FindingsProps {
  kind: "errors" | "warnings";
  findings: ApiOutput["draft"]["review"]["errors"];
  locale: Locale;
}

export function Findings({ kind, findings: { total, first }, locale }: FindingsProps): ReactNode {
  if (total === 0) return null;
  const t = publicationTexts[locale];
  return (
    <Notice tone={kind === "errors" ? "fail" : "warn"} title={t.findings[kind](total)}>
      <ul className="mt-1 flex flex-col gap-1.5 wrap-anywhere">
        {first.map(({ table, rowName, message }, index) => (
          <li key={index}>
            <Link href={hrefWith(`/admin/${publicationOf(table)}`, "", { table, search: rowName })}>{rowName}</Link>:{" "}
            {message[locale]}
          </li>
        ))}
      </ul>
      {total > first.length && <p className="mt-2">{t.moreFindings(total - first.length, t.filters[kind])}</p>}
    </Notice>
  );
}

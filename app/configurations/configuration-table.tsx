import type { ReactNode } from "react";
import { formatSize } from "@/lib/catalog/size";
import { configurationTexts } from "@/lib/configurations/texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatInstant } from "@/lib/i18n/dates";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import type { ConfigurationSummary } from "@/server/configurations/list";
import { Link } from "../_components/link";
import { DataTable } from "../_components/list";
import { Badge } from "../_components/status";
import { editorHref } from "../_lib/choice-hrefs";
import { editParam } from "./edit-param";
import { ResultBadge } from "./result-badge";

interface Props {
  display: Display;
  timeZone: string;
}

function Row({ row, display, timeZone }: Props & { row: ConfigurationSummary }): ReactNode {
  const { locale } = display;
  const t = configurationTexts[locale];
  const { id, name, choice, verdict } = row;
  return (
    <tr>
      <td className="w-px">
        <input type="checkbox" name="configuration" value={id} aria-label={t.tickOne(name)} className="block" />
      </td>
      <th scope="row" className="user-text min-w-40">
        <Link href={`/configurations/${id}`}>{name}</Link>
      </th>
      <td>
        <div className="flex flex-col items-start gap-1">
          <ResultBadge verdict={verdict} locale={locale} />
          {row.formerVerdict && (
            <span className="help">{t.formerly(commonTexts[locale].verdict[row.formerVerdict])}</span>
          )}
          {row.setback && <Badge tone="warn">{t.recheckAlerts[row.setback]}</Badge>}
        </div>
      </td>
      <td>{choice.nutCode}</td>
      <td>{formatSize(row.nominalDiameterMm, row.leadMm, locale)}</td>
      <td>{formatQuantity(row.threadLengthMm, "length", display)}</td>
      <td>{row.grade}</td>
      <td>
        {choice.catalogVersion} {!row.onCurrentVersion && <span className="help">({t.older})</span>}
      </td>
      <td className="text-muted">{formatInstant(row.updatedAt, locale, timeZone)}</td>
      <td className="space-x-3 text-right">
        <Link href={editorHref(choice, { edit: editParam(row) })} aria-label={`${t.edit} ${name}`}>
          {t.edit}
        </Link>
        <Link href={`/configurations/${id}/delete`} aria-label={`${t.remove} ${name}`}>
          {t.remove}
        </Link>
      </td>
    </tr>
  );
}

export function ConfigurationTable({ rows, ...props }: Props & { rows: ConfigurationSummary[] }): ReactNode {
  const t = configurationTexts[props.display.locale];
  return (
    <DataTable label={t.title}>
      <thead>
        <tr>
          {[t.tick, t.name, t.result, t.nut, t.size, t.threadLength, t.grade, t.version, t.updatedAt].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
          <td className="bg-page/60" />
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map((row) => (
          <Row key={row.id} row={row} {...props} />
        ))}
      </tbody>
    </DataTable>
  );
}

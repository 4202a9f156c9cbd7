"use client";

import type { ReactNode } from "react";
import { formatTaxId } from "@/lib/input/tax-id";
import { formatForTyping } from "@/lib/quantities/numbers";
import type { ImportReport } from "@/server/customers/import";
import { Checkbox, Submit } from "../../../_components/form/controls";
import { useForm } from "../../../_components/form/form";
import { DataTable } from "../../../_components/list";
import { useLocale } from "../../../_components/locale";
import { Badge } from "../../../_components/status";
import type { ImportState } from "./actions";
import { importTexts } from "./texts";

const listed = (...parts: (string | null | false)[]): string => parts.filter(Boolean).join(" · ");

function Findings({ findings, counts }: ImportReport): ReactNode {
  const t = importTexts[useLocale()];
  const more = counts.error + counts.warning - findings.length;
  return (
    <ul aria-label={t.findings} className="stack max-h-80 gap-2 overflow-y-auto" tabIndex={0}>
      {findings.map(({ severity, line, header, message }, index) => (
        <li key={index} className="wrap-anywhere">
          <Badge tone={severity === "error" ? "fail" : "warn"}>{t.one[severity]}</Badge>{" "}
          <strong>{listed(t.line(line), header)}</strong> {message}
        </li>
      ))}
      {more > 0 && <li className="help">{t.more(more)}</li>}
    </ul>
  );
}

function Customers({ customers, counts }: ImportReport): ReactNode {
  const locale = useLocale();
  const t = importTexts[locale];
  const more = counts.added + counts.changed - customers.length;
  return (
    <>
      <DataTable label={t.preview}>
        <thead>
          <tr>
            <th>{t.customer}</th>
            <th>{t.contacts}</th>
            <th>{t.terms}</th>
          </tr>
        </thead>
        <tbody>
          {customers.map(({ line, status, company, taxId, address, contacts, discountPercent, ...terms }) => (
            <tr key={line} className="align-top">
              <th scope="row" className="min-w-52">
                {company || contacts[0]?.name}{" "}
                <Badge tone={status === "added" ? "pass" : "info"}>{t.one[status]}</Badge>
                <p className="help font-normal whitespace-pre-line">{`${formatTaxId(taxId)}\n${address}`.trim()}</p>
              </th>
              <td className="min-w-52">
                {contacts.map(({ name, phone, email }, index) => (
                  <p key={index}>
                    {name} <span className="help">{listed(phone, email)}</span>
                  </p>
                ))}
              </td>
              <td>
                {listed(
                  terms.paymentTerms,
                  terms.freight,
                  discountPercent > 0 && `−${formatForTyping(discountPercent, locale)}\u00a0%`,
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {more > 0 && <p className="help">{t.more(more)}</p>}
    </>
  );
}

/** What the last check found, and the button that imports it. */
export function Report(): ReactNode {
  const { report }: ImportState = useForm();
  const t = importTexts[useLocale()];
  if (!report) return null;
  const { counts } = report;
  return (
    <section className="stack gap-3">
      <h2>{t.preview}</h2>
      <p role="status">
        {listed(
          ...(Object.keys(t.counts) as (keyof typeof counts)[]).map(
            (key) => (counts[key] > 0 || key === "added") && `${t.counts[key]}: ${counts[key]}`,
          ),
        )}
      </p>
      {report.findings.length > 0 && <Findings {...report} />}
      {report.customers.length > 0 && (
        <>
          <Customers {...report} />
          {counts.error > 0 && <Checkbox name="skipErrors" label={t.skipErrors} />}
          <Submit name="then" value="import">
            {t.apply}
          </Submit>
        </>
      )}
    </section>
  );
}

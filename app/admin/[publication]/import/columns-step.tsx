"use client";

import { type ReactNode, useState } from "react";
import { Field, Select, Submit } from "@/app/_components/form/controls";
import { DataTable, Headings } from "@/app/_components/list";
import { Notice } from "@/app/_components/status";
import type { Locale } from "@/lib/i18n";
import { DECIMAL_MARKS } from "@/lib/quantities/decimal-mark";
import { columnLetter } from "@/lib/tables/import/grid";
import type { TableName } from "@/lib/tables/rows";
import { importedColumns } from "@/lib/tables/tables";
import { LeftOut } from "./left-out";
import { Newcomers } from "./newcomers";
import { Letter } from "./preview-lists";
import type { Preview } from "./state";
import { importTexts } from "./texts";
import { UnitChoice } from "./unit-choice";

interface ColumnsStepProps {
  table: TableName;
  preview: Preview;
  locale: Locale;
  onChange: () => void;
}

export function ColumnsStep({ table, preview, locale, onChange }: ColumnsStepProps): ReactNode {
  const t = importTexts[locale];
  const columns = importedColumns(table);
  const [keys, setKeys] = useState(preview.columns.map(({ key }) => key));
  const [startsOpen] = useState(preview.needsMapping);

  return (
    <details className="card fold" open={startsOpen} onChange={onChange}>
      <summary>
        <h2>{t.columnsStep}</h2>
        <span className="font-normal text-muted">{t.columnsRead(keys.filter(Boolean).length, keys.length)}</span>
      </summary>
      <div className="stack">
        {preview.counts.error > 0 && (
          <Notice tone="fail">
            <a href="#preview">{t.toErrors(preview.counts.error)}</a>
          </Notice>
        )}
        <p className="text-muted">{t.columnsHelp}</p>
        <DataTable label={t.columnsStep}>
          <Headings className="max-sm:hidden" names={[t.column, t.firstValues, t.readAs, t.unit]} />
          <tbody>
            {preview.columns.map(({ header, samples, key: read, unit }, position) => {
              const column = columns.find(({ key }) => key === keys[position]);
              return (
                <tr key={position} className="flex-wrap items-center *:py-1 max-sm:flex">
                  <th scope="row">
                    <Letter>{columnLetter(position)}</Letter> {header}
                  </th>
                  <td className="max-sm:basis-full lg:w-2/5">{samples.filter(Boolean).join(" · ")}</td>
                  <td className="max-sm:flex-1 lg:w-1/4">
                    <select
                      className="input sm:min-w-48"
                      name="key"
                      aria-label={t.meaningOf(columnLetter(position))}
                      value={column?.key ?? ""}
                      onChange={({ target }) => setKeys(keys.with(position, target.value || null))}
                    >
                      <option value="">{t.leaveOut}</option>
                      {columns.map(({ key, label }) => (
                        <option key={key} value={key}>
                          {label[locale]}
                        </option>
                      ))}
                    </select>
                  </td>
                  <td>
                    {column && (
                      <UnitChoice
                        key={column.key}
                        unit={read === column.key ? unit : null}
                        {...{ column, position, locale }}
                      />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </DataTable>
        <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
          <FirstLine line={preview.firstLine} locale={locale} />
          <Select
            name="decimalMark"
            label={t.decimalMark}
            help={t.decimalMarkHelp}
            options={[
              { value: "", label: t.fromFile },
              ...DECIMAL_MARKS.map((value) => ({ value, label: t.marks[value] })),
            ]}
          />
        </div>
        <LeftOut table={table} mapped={keys} estimable={preview.estimable} locale={locale} />
        <Newcomers missing={preview.missing} locale={locale} />
        <Submit className="button self-start">{t.update}</Submit>
      </div>
    </details>
  );
}

function FirstLine({ line, locale }: { line: number; locale: Locale }): ReactNode {
  const t = importTexts[locale];
  const [typed, setTyped] = useState(String(line));
  return (
    <Field
      name="mapping.firstLine"
      label={t.firstLine}
      help={t.firstLineHelp}
      inputMode="numeric"
      value={typed}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}

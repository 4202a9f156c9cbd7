import type { ReactNode } from "react";
import type { ComparedCell, RowGroup } from "@/lib/compare/model";
import { DataTable } from "./list";
import { Badge } from "./status";

interface Props {
  label: string;
  /** The names are repeated over each group, as the table is longer than a screen. */
  columns: { name: string; heading?: ReactNode }[];
  groups: RowGroup[];
  /** The word for a row that differs. Without it no row is marked. */
  differs?: string;
}

function Cell({ text, detail, tone }: ComparedCell): ReactNode {
  return (
    <td className="min-w-24 max-sm:px-2 max-sm:text-xs">
      {tone ? <Badge tone={tone}>{text}</Badge> : text}
      {detail && <span className="help block max-w-xs font-normal">{detail}</span>}
    </td>
  );
}

/** A column for each thing compared. The labels stay in view while a phone scrolls the columns. */
export function SideBySide({ label, columns, groups, differs }: Props): ReactNode {
  return (
    <DataTable label={label}>
      <thead>
        <tr>
          <td className="sticky left-0 min-w-28 bg-page sm:min-w-56" />
          {columns.map(({ name, heading }) => (
            <th key={name} scope="col" className="bg-page max-sm:px-2" style={{ width: `${75 / columns.length}%` }}>
              {heading ?? name}
            </th>
          ))}
        </tr>
      </thead>
      {groups.map(({ title, rows }, index) => (
        <tbody key={title} className="align-top">
          <tr className="align-bottom">
            <th scope="rowgroup" className="eyebrow sticky left-0 bg-white pt-4 max-sm:px-2">
              {title}
            </th>
            {columns.map(({ name }) => (
              <td key={name} className="help whitespace-nowrap max-sm:px-2">
                {index > 0 && name}
              </td>
            ))}
          </tr>
          {rows.map((row) => {
            const isMarked = differs !== undefined && row.differs;
            return (
              <tr key={row.label} className={isMarked ? "bg-accent-soft font-medium" : "bg-white"}>
                <th scope="row" className="sticky left-0 bg-inherit font-normal max-sm:px-2 max-sm:text-xs">
                  {isMarked && (
                    <span role="img" aria-label={differs} className="float-right pl-1 font-semibold text-accent">
                      ≠
                    </span>
                  )}
                  {row.label}
                </th>
                {row.cells.map((cell, column) => (
                  <Cell key={column} {...cell} />
                ))}
              </tr>
            );
          })}
        </tbody>
      ))}
    </DataTable>
  );
}

import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { Page } from "@/lib/input/paging";
import { DataTable, EmptyState, Headings, Pager } from "./list";

interface Props {
  path: string;
  query: URLSearchParams;
  locale: Locale;
  list: Page<unknown>;
  label: string;
  headings: string[];
  empty: string;
  /** The rows. */
  children: ReactNode;
}

export function PagedTable({ list, label, headings, empty, children, ...place }: Props): ReactNode {
  return (
    <>
      {list.rows.length === 0 ? (
        <EmptyState title={empty} />
      ) : (
        <DataTable label={label}>
          <Headings names={headings} />
          <tbody>{children}</tbody>
        </DataTable>
      )}
      <Pager {...place} page={list.page} hasMore={list.hasMore} />
    </>
  );
}

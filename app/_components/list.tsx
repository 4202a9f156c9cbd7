import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { hrefWith } from "../_lib/href";
import { Icon } from "./icon";
import { Link } from "./link";

/** A table that scrolls sideways on a phone, by keyboard too. Its children are `thead` and `tbody`. */
export function DataTable({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table className="data">{children}</table>
    </div>
  );
}

export function Headings({ names, className }: { names: string[]; className?: string }): ReactNode {
  return (
    <thead className={className}>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function Facts({ rows }: { rows: readonly { label: string; value: ReactNode }[] }): ReactNode {
  return (
    <dl className="facts">
      {rows.map(({ label, value }) => (
        <div key={label} className="contents">
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function EmptyState({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="card flex flex-col items-center gap-2 py-12 text-center text-muted">
      <p className="text-base font-semibold text-ink">{title}</p>
      {children}
    </div>
  );
}

interface ListProps {
  query: URLSearchParams;
  locale: Locale;
}

/** Sends `search`, and any filters given as children, to the current page. */
export function SearchForm({
  query,
  locale,
  label,
  children,
}: ListProps & { label: string; children?: ReactNode }): ReactNode {
  return (
    <form key={query.toString()} role="search" className="flex flex-wrap items-end gap-2 print:hidden">
      <div className="field grow basis-56 sm:max-w-sm">
        <label htmlFor="search">{label}</label>
        <input
          id="search"
          name="search"
          type="search"
          className="input"
          maxLength={200}
          defaultValue={query.get("search") ?? ""}
        />
      </div>
      {children}
      <button className="button">
        <Icon name="search" />
        {commonTexts[locale].search}
      </button>
    </form>
  );
}

export function Pager({
  path,
  query,
  locale,
  page,
  hasMore,
}: ListProps & { path: string; page: number; hasMore: boolean }): ReactNode {
  if (page === 1 && !hasMore) return null;
  const t = commonTexts[locale];
  return (
    <nav aria-label={t.pages} className="row justify-center print:hidden">
      {page > 1 && (
        <Link className="button" rel="prev" href={hrefWith(path, query, { page: page > 2 ? page - 1 : null })}>
          <Icon name="left" />
          {t.previous}
        </Link>
      )}
      <span className="px-2 text-muted">{t.page(page)}</span>
      {hasMore && (
        <Link className="button" rel="next" href={hrefWith(path, query, { page: page + 1 })}>
          {t.next}
          <Icon name="right" />
        </Link>
      )}
    </nav>
  );
}

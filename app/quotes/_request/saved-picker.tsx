import SearchInPlace from "next/form";
import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { MAX_LINES } from "@/lib/quote/limits";
import { Link } from "../../_components/link";
import { Pager } from "../../_components/list";
import { load } from "../../_lib/api";
import { listInputOf } from "../../_lib/page";
import { savedIdsOf } from "./sources";
import { requestTexts } from "./texts";

interface Props {
  path: string;
  query: URLSearchParams;
  isFull: boolean;
  locale: Locale;
}

/** Adding and searching change the address without loading the page anew, so the form beside it keeps what was typed. */
export async function SavedPicker({ path, query, isFull, locale }: Props): Promise<ReactNode> {
  const t = requestTexts[locale];
  const input = listInputOf(query);
  const { rows, page, hasMore } = await load((api) => api.configuration.list(input));
  const offered = rows.filter(({ id }) => !savedIdsOf(query).includes(id));
  const carried = [...query].filter(([name]) => name !== "search" && name !== "page");
  return (
    <section id="saved" className="card stack gap-3">
      <h2>{t.saved}</h2>
      <SearchInPlace
        action={path}
        role="search"
        scroll={false}
        replace
        prefetch={false}
        className="flex items-end gap-2"
      >
        {carried.map(([name, value], index) => (
          <input key={index} type="hidden" name={name} value={value} />
        ))}
        <div className="field grow">
          <label htmlFor="search">{t.searchSaved}</label>
          <input
            id="search"
            name="search"
            type="search"
            className="input"
            maxLength={200}
            defaultValue={input.search}
          />
        </div>
        <button className="button">{commonTexts[locale].search}</button>
      </SearchInPlace>
      {isFull || offered.length === 0 ? (
        <p className="text-muted">{isFull ? t.full(MAX_LINES) : t.noneSaved}</p>
      ) : (
        <ul className="divide-y divide-line">
          {offered.map(({ id, name, choice }) => (
            <li key={id} className="flex items-center justify-between gap-3 py-2">
              <div className="min-w-0">
                <p className="truncate font-medium">{name}</p>
                <p className="help">{choice.nutCode}</p>
              </div>
              <Link
                href={`${path}?${new URLSearchParams([...query, ["configuration", id]])}`}
                scroll={false}
                replace
                className="button small"
              >
                {t.add}
                <span className="sr-only">: {name}</span>
              </Link>
            </li>
          ))}
        </ul>
      )}
      <Pager path={path} query={query} locale={locale} page={page} hasMore={hasMore} />
    </section>
  );
}

import type { Metadata } from "next";
import type { Locale } from "@/lib/i18n";
import { LAST_PAGE, type ListInput } from "@/lib/input/paging";
import { getDisplay } from "./api";

export interface PageProps<Params = object> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function queryOf({ searchParams }: Pick<PageProps, "searchParams">): Promise<URLSearchParams> {
  const entries = Object.entries(await searchParams);
  return new URLSearchParams(entries.flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value])));
}

/** A missing or mangled page is the first. */
export function pageNumberOf(text: string | null | undefined): number {
  const page = Number(text);
  return Number.isInteger(page) && page >= 1 && page <= LAST_PAGE ? page : 1;
}

/** A list's `search` and `page`. */
export function listInputOf(query: URLSearchParams): ListInput {
  return {
    search: (query.get("search") ?? "").slice(0, 200),
    page: pageNumberOf(query.get("page")),
  };
}

/** `export const generateMetadata = titled((locale) => texts[locale].title)` */
export function titled(title: (locale: Locale) => string): () => Promise<Metadata> {
  return async () => ({ title: title((await getDisplay()).locale) });
}

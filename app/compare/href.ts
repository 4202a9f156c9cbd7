import { hrefWith } from "../_lib/href";

export function withNuts(query: URLSearchParams | string, nutCodes: readonly string[]): URLSearchParams {
  const params = new URLSearchParams(query);
  params.delete("nuts");
  for (const code of nutCodes) params.append("nuts", code);
  return params;
}

/** The comparison of these nuts, for whatever application the query holds. */
export function compareHref(query: URLSearchParams | string, nutCodes: readonly string[]): string {
  return hrefWith("/compare", withNuts(query, nutCodes));
}

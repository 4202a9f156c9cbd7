import { hrefWith } from "../_lib/href";

/** The comparison of these nuts, for whatever application the query holds. */
export function compareHref(query: URLSearchParams | string, nutCodes: readonly string[]): string {
  const params = new URLSearchParams(query);
  params.delete("nuts");
  for (const code of nutCodes) params.append("nuts", code);
  return hrefWith("/compare", params);
}

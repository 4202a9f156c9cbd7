import { userAgent } from "next/server";

/** Whether a person opened the page: not an app fetching its preview, a prefetch, or a change of units on the page. */
export function isVisit(headers: Headers): boolean {
  const purposes = ["sec-purpose", "purpose", "x-purpose", "x-moz"].map((name) => headers.get(name));
  return !userAgent({ headers }).isBot && !/prefetch|preview/i.test(purposes.join()) && !headers.has("next-action");
}

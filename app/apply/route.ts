import { appliedParams, LINKED_PATHS } from "@/lib/link/apply";
import { displayFromCookies } from "@/lib/quantities/preferences";

/** Where the axis form goes without JavaScript: turns quantities as typed, and a pasted duty table, into the canonical link. */
export function GET(request: Request): Response {
  const form = new URL(request.url).searchParams;
  const [path, query] = (form.get("from") ?? "").split("?");
  const params = appliedParams(new URLSearchParams(query), form, displayFromCookies(request.headers.get("cookie")));
  const page = LINKED_PATHS.find((known) => known === path) ?? "/";
  return new Response(null, { status: 303, headers: { location: `${page}?${params}` } });
}

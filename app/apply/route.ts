import { fieldsFromParams, fieldsToParams, withoutIdleFields } from "@/lib/link/fields";
import { withForm } from "@/lib/link/typed";
import { displayFromCookies } from "@/lib/quantities/preferences";

/** Where the axis form goes without JavaScript: turns numbers as typed into the canonical link. */
export function GET(request: Request): Response {
  const form = new URL(request.url).searchParams;
  const [path, query] = (form.get("from") ?? "").split("?");
  const before = fieldsFromParams(new URLSearchParams(query));
  const fields = withForm(before, form, displayFromCookies(request.headers.get("cookie")));
  const params = fieldsToParams(withoutIdleFields({ ...fields, page: "" }));
  return new Response(null, { status: 303, headers: { location: `${path === "/own-nut" ? path : "/"}?${params}` } });
}

const PROCEDURES = "/api/trpc/";

/** What anybody may call without an account, and that works through the catalog or sizes a nut. */
const SIZING_PROCEDURE = /^((sizing|finder|part)\.|(catalog\.list|price\.estimate|share\.view)\b)/;
const SIZING_PAGE = /^\/((quick|report|own-nut|compare|replacement|configurations\/new|catalog(\/.*)?|s\/[^/]+)\/?)?$/;

/** Drawing a page takes about as long as this many calls. */
const PAGE_COST = 5;

/** What a request takes from its caller's budget. The path has passed `screen`. */
export function sizingCost(rawPath: string): number {
  // As Next will read it: without dot segments and escapes.
  const path = decodeURIComponent(new URL(`http://fuso${rawPath}`).pathname);
  if (!path.startsWith(PROCEDURES)) return SIZING_PAGE.test(path) ? PAGE_COST : 0;
  const calls = path.slice(PROCEDURES.length).split(",");
  return calls.filter((name) => SIZING_PROCEDURE.test(name)).length;
}

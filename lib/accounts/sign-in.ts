export const PASSWORD_LENGTH = { min: 8, max: 200 };

/** Where to go after signing in: the path as given, with its query, if it stays on this site. */
export function sameSitePath(next: unknown): string {
  const base = "http://site.invalid";
  if (typeof next !== "string" || !next.startsWith("/") || !URL.canParse(next, base)) return "/";
  const { origin, pathname, search, hash } = new URL(next, base);
  return origin === base && !pathname.startsWith("//") ? `${pathname}${search}${hash}` : "/";
}

/** A path with a query, some of it changed. Null and the empty text remove a parameter. */
export function hrefWith(
  path: string,
  query: URLSearchParams | string,
  changes: Record<string, string | number | null | undefined> = {},
): string {
  const params = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === undefined || value === "") params.delete(name);
    else params.set(name, String(value));
  }
  const search = params.toString();
  return search ? `${path}?${search}` : path;
}

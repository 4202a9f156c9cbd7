/** `?revision=N`. A mangled one is NaN, which the procedure refuses. */
export function revisionOf(query: URLSearchParams): number | undefined {
  const revision = query.get("revision");
  return revision === null ? undefined : /^\d+$/.test(revision) ? Number(revision) : NaN;
}

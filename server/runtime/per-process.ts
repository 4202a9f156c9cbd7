const holder = globalThis as { fusoPerProcess?: Map<string, unknown> };

/** One value per process. Next loads a module once for pages and again for routes, so a module variable would be two. */
export function perProcess<T>(key: string, create: () => T): T {
  const values = (holder.fusoPerProcess ??= new Map());
  if (!values.has(key)) values.set(key, create());
  return values.get(key) as T;
}

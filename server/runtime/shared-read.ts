/**
 * Lets callers share one read without ever giving a stale answer: a caller only joins a read that has not started yet.
 * A read starts once the event loop has taken in the requests that are waiting.
 */
export function sharedRead<T>(read: () => Promise<T>): () => Promise<T> {
  let next: Promise<T> | undefined;
  return () =>
    (next ??= new Promise((resolve) => setImmediate(resolve)).then(() => {
      next = undefined;
      return read();
    }));
}

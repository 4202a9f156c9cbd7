const KB = 1024;
const MB = 1024 * KB;

/** The address and the headers together. A link holds a whole application, duty table included. */
export const MAX_HEADER_BYTES = 64 * KB;
export const MAX_BATCH_CALLS = 10;

/** The largest body that a path takes. Uploads leave room for base64, which adds a third. */
export function maxBodyBytes(path: string): number {
  if (/^\/(admin\/(catalog|prices|availability)(\/|$)|api\/trpc\/(table|draft|price)\.)/.test(path)) return 16 * MB;
  // A quote's pages take its attachments, and the customers' import its spreadsheet.
  if (/^\/((quotes|desk)\/(new|[\da-f-]{36})$|desk\/customers\/import$)/.test(path)) return 16 * MB;
  if (/^\/api\/trpc\/(quote\.(attach|request|start)|customer\.import|availability\.(set|import))(,|$)/.test(path))
    return 16 * MB;
  if (/^\/(admin\/seller$|api\/trpc\/seller\.)/.test(path)) return 8 * MB;
  return 256 * KB;
}

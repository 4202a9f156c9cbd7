/** The pages that work inside the seller's own site. They need no cookie, and nothing on them acts for an account. */
export function isEmbeddable(path: string): boolean {
  return /^\/(report|compare|own-nut|quick|apply)?$/.test(path);
}

/** With the page of each nut, all that search engines may index. */
export const INDEXED_PAGES = ["/", "/quick", "/catalog", "/replacement", "/own-nut"];

export function isIndexed(path: string): boolean {
  return (
    INDEXED_PAGES.includes(path) || /^\/(catalog\/|_next\/|(privacy|terms|logo|icon\.svg|sitemap\.xml)$)/.test(path)
  );
}

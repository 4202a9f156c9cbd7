/** The lists of an import's preview, in the order in which they call for attention. */
export const PREVIEW_VIEWS = ["error", "warning", "changed", "added", "unchanged"] as const;
export type PreviewView = (typeof PREVIEW_VIEWS)[number];

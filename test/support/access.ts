/** The owner is the customer whose data a call names; `customer` is another one. */
export const CALLERS = ["anonymous", "customer", "sales", "admin", "owner"] as const;

function answers(...statuses: number[]) {
  return Object.fromEntries(CALLERS.map((caller, index) => [caller, statuses[index]]));
}

// The HTTP status that each caller gets. What is somebody else's is "not found", so its existence stays hidden.
export const ANYONE = answers(200, 200, 200, 200, 200);
export const SIGNED_IN = answers(401, 200, 200, 200, 200);
export const OWNER = answers(401, 404, 404, 404, 200);
export const OWNER_AND_STAFF = answers(401, 404, 200, 200, 200);
export const STAFF = answers(401, 403, 200, 200, 403);
export const ADMIN = answers(401, 403, 403, 200, 403);

export const CHOICE = { nutCode: "BF.25.05", threadLengthMm: 800, grade: "C7" } as const;

export const ATTACHMENT = { name: "sample.pdf", contentBase64: btoa("%PDF-1.4 sample") };

export function prices() {
  return { unitPricesCents: [100_000], validUntil: new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10) };
}

/** The input of `quote.saveDraft` for what `quote.editor` gave. */
export function unsavedDraft({ id, number, revision, stamp, lines, ...terms }) {
  const draft = { ...terms, ...prices(), lines: [{ name: "Sample axis", choice: CHOICE, quantity: 1 }] };
  return { id, expectedRevision: revision, stamp, draft };
}

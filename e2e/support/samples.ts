import { PRESETS } from "@/lib/link/presets";
import type { apiOf } from "./client";

type Api = ReturnType<typeof apiOf>;

/** OBR's horizontal example, with the nut that its manual chooses. */
export const SAMPLE_CHOICE = {
  nutCode: "RFSW2510-2.5P",
  application: PRESETS.obrHorizontal,
} as const;

export function saveSample(api: Api, name = "Sample axis") {
  return api.configuration.save.mutate({ name, ...SAMPLE_CHOICE });
}

export async function requestSampleQuote(api: Api) {
  const { id } = await saveSample(api);
  return api.quote.request.mutate({ lines: [{ configurationId: id, quantity: 2 }] });
}

/** Publishes a catalog version that differs from the last in one cell. Not for the shared server. */
export async function publishSample(admin: Api) {
  const { rows } = await admin.draft.rows.query({ table: "nuts", search: SAMPLE_CHOICE.nutCode });
  const edits = [
    { of: { key: rows[0].key, stamp: rows[0].stamp }, cells: { shaft_model: crypto.randomUUID().slice(0, 8) } },
  ];
  await admin.draft.save.mutate({ table: "nuts", edits, typedIn: { locale: "en", force: "N" } });
  const { revision } = await admin.draft.rows.query({ table: "nuts" });
  return admin.draft.publish.mutate({ book: "catalog", note: "Sample change", revision });
}

import type { apiOf } from "./client";

type Api = ReturnType<typeof apiOf>;

/** OBR's horizontal example, with the nut that its manual chooses. */
export const SAMPLE_CHOICE = {
  nutCode: "RFSW2510-2.5P",
  application: {
    massKg: 800,
    strokeMm: 1300,
    bearingSpanMm: 1300,
    maxSpeedMmPerMin: 14_000,
    motorMaxRpm: 2000,
    operationFactor: 1.2,
    requiredLifeH: 25_000,
    mounting: "fixed-fixed",
  },
} as const;

export function saveSample(api: Api, name = "Sample axis") {
  return api.configuration.save.mutate({ name, ...SAMPLE_CHOICE });
}

export async function requestSampleQuote(api: Api) {
  const { id } = await saveSample(api);
  return api.quote.request.mutate({ lines: [{ configurationId: id, quantity: 2 }] });
}

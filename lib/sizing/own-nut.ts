import { z } from "zod";
import { OWN_NUT_INPUTS } from "./inputs/own-nut";
import { LIMITS } from "./limits";
import { reportFault, schemaOf } from "./schema";

/** Ball centres lie a little outside the nominal diameter; far outside, the figure is a typing mistake. */
const LARGEST_PITCH_RATIO = 1.25;

/** dr = d − min(0.65·p, 0.2·d): the balls of a fine lead nearly fill it, and those of a steep one follow d (ours). */
export function estimatedRootMm({ nominalDiameterMm, leadMm }: { nominalDiameterMm: number; leadMm: number }): number {
  return nominalDiameterMm - Math.min(0.65 * leadMm, 0.2 * nominalDiameterMm);
}

/** A nut that is in no catalog of ours, by what its user knows of it: at least its diameter and lead. */
export const ownNutSchema = schemaOf(OWN_NUT_INPUTS).superRefine((nut, ctx) => {
  const { nominalDiameterMm, pitchDiameterMm, rootDiameterMm = estimatedRootMm(nut) } = nut;
  if (nut.preloadPercent && nut.dynamicRatingN === undefined)
    reportFault(ctx, ["dynamicRatingN"], "preloadWithoutRating");
  const roots = { ...LIMITS.rootDiameterMm, max: nominalDiameterMm, exclusive: true };
  const pitches = { ...roots, min: rootDiameterMm, max: nominalDiameterMm * LARGEST_PITCH_RATIO };
  if (rootDiameterMm >= roots.max) reportFault(ctx, ["rootDiameterMm"], "rootOverNominal", roots);
  else if (pitchDiameterMm !== undefined && (pitchDiameterMm <= pitches.min || pitchDiameterMm >= pitches.max))
    reportFault(ctx, ["pitchDiameterMm"], "pitchOutOfPlace", pitches);
});

export type OwnNut = z.output<typeof ownNutSchema>;

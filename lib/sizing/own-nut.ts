import { z } from "zod";
import { OWN_NUT_INPUTS } from "./inputs/own-nut";
import { LIMITS } from "./limits";
import { reportFault, schemaOf } from "./schema";

/** Ball centres lie a little outside the nominal diameter; far outside, the figure is a typing mistake. */
const LARGEST_PITCH_RATIO = 1.25;

/** A nut that is in no catalog of ours, by the ratings that its user types. */
export const ownNutSchema = schemaOf(OWN_NUT_INPUTS).superRefine(
  ({ nominalDiameterMm, rootDiameterMm, pitchDiameterMm }, ctx) => {
    const roots = { ...LIMITS.rootDiameterMm, max: nominalDiameterMm, exclusive: true };
    const pitches = { ...roots, min: rootDiameterMm, max: nominalDiameterMm * LARGEST_PITCH_RATIO };
    if (rootDiameterMm >= roots.max) reportFault(ctx, ["rootDiameterMm"], "rootOverNominal", roots);
    else if (pitchDiameterMm !== undefined && (pitchDiameterMm <= pitches.min || pitchDiameterMm >= pitches.max))
      reportFault(ctx, ["pitchDiameterMm"], "pitchOutOfPlace", pitches);
  },
);

export type OwnNut = z.output<typeof ownNutSchema>;

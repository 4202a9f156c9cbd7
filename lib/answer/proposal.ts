import type { Nut } from "../catalog/model";
import type { Application } from "../sizing/application";
import type { Axis } from "../sizing/axis";
import { type Candidate, candidateOf } from "../sizing/candidates";
import { assemble } from "../sizing/lengths";
import type { Assembly } from "../sizing/model";
import type { Offer } from "../sizing/select";
import { Trial } from "../sizing/trial";

/** The price of one axis, or null where the list lacks a part. */
export type Pricer = (order: { nut: Nut; assembly: Assembly }) => number | null;

/** A nut that is put forward, with what a buyer needs beside it. */
export interface Proposal extends Candidate {
  /** To lay over the application: the figures hold only with it. */
  change: Partial<Application>;
  assembly: Assembly;
  /** Of each motor, at its shaft. */
  motor: { peakTorqueNm: number; rmsTorqueNm: number; rpm: number; peakPowerKw: number };
  /** Null for a reader who may not see prices. */
  priceCents: number | null;
}

export function assemblyOf({ application, screw, layout }: Trial): Assembly {
  return assemble(application, screw, layout);
}

export function proposalOf(axis: Axis, offer: Offer, priceOf?: Pricer, change: Proposal["change"] = {}): Proposal {
  const trial = new Trial(axis, offer.screw);
  const { peakTorqueNm, rmsTorqueNm, peakPowerKw } = trial.drive.figures;
  const assembly = assemblyOf(trial);
  return {
    ...candidateOf(axis, offer),
    change,
    assembly,
    motor: { peakTorqueNm, rmsTorqueNm, rpm: trial.motor.motorRpm, peakPowerKw },
    priceCents: priceOf?.({ nut: offer.nut, assembly }) ?? null,
  };
}

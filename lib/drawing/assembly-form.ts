import type { Sheet } from "../sheet/model";
import { type Cylinder, type NutForm, nutForm, type Stretch } from "./nut-form";

/** The part of a sheet that decides what is drawn. */
export type DrawnAssembly = Pick<Sheet, "nut" | "series" | "assembly" | "catalogVersion">;

/** Where each part lies along the axis, measured from the tip of the drive end. */
export interface AssemblyForm {
  thread: Cylinder;
  /** From the thread outwards. */
  driveEnd: Cylinder[];
  farEnd: Cylinder[];
  nut: NutForm;
  /** The way that the nut's left face goes, centred on the thread. Without an application, all that the thread allows. */
  travel: Stretch;
}

export function assemblyForm(drawn: DrawnAssembly): AssemblyForm {
  const { driveEnd, farEnd, threadLengthMm, nutLengthMm, strokeMm } = drawn.assembly;
  const lengthOf = (steps: typeof driveEnd): number => steps.reduce((sum, step) => sum + step.lengthMm, 0);
  const cylinder = (fromMm: number, step: (typeof driveEnd)[number]): Cylinder => ({
    fromMm,
    toMm: fromMm + step.lengthMm,
    diameterMm: step.diameterMm,
    stated: true,
  });
  const thread = cylinder(lengthOf(driveEnd), { lengthMm: threadLengthMm, diameterMm: drawn.nut.nominalDiameterMm });
  const freeMm = threadLengthMm - nutLengthMm;
  const travelMm = Math.max(0, strokeMm ?? freeMm);
  const startMm = thread.fromMm + (freeMm - travelMm) / 2;
  return {
    thread,
    driveEnd: driveEnd.map((step, index) => cylinder(lengthOf(driveEnd.slice(index + 1)), step)),
    farEnd: farEnd.map((step, index) => cylinder(thread.toMm + lengthOf(farEnd.slice(0, index)), step)),
    nut: nutForm(drawn, nutLengthMm),
    travel: { fromMm: startMm, toMm: startMm + travelMm },
  };
}

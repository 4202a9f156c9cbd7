import type { Sheet } from "../sheet/model";
import { type EndForm, landProfile, landsOf, machinedEnds, onShaftMm, type ProfilePoint } from "./end-form";
import { type Cylinder, type NutForm, nutForm, type Stretch } from "./nut-form";

/** The part of a sheet that decides what is drawn. */
export type DrawnAssembly = Pick<Sheet, "nut" | "series" | "assembly" | "catalogVersion" | "edition" | "orderCode">;

/** Where each part lies along the axis, measured from the tip of the drive end. */
export interface AssemblyForm {
  thread: Cylinder;
  /** From the thread outwards. */
  driveEnd: Cylinder[];
  farEnd: Cylinder[];
  /** The details of those ends. A sheet of the first edition was drawn without them. */
  ends: EndForm[];
  nut: NutForm;
  /** The nut is turned round, with its flange towards the far end. */
  isReversed: boolean;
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
  const nut = nutForm(drawn, nutLengthMm);
  return {
    thread,
    driveEnd: driveEnd.map((step, index) => cylinder(lengthOf(driveEnd.slice(index + 1)), step)),
    farEnd: farEnd.map((step, index) => cylinder(thread.toMm + lengthOf(farEnd.slice(0, index)), step)),
    ends: drawn.edition === 1 ? [] : machinedEnds(drawn.assembly, thread),
    nut,
    isReversed: nut.flange !== null && drawn.assembly.flangeSide === "far",
    travel: { fromMm: startMm, toMm: startMm + travelMm },
  };
}

/** The shaft's outline on one side of its axis, from tip to tip, with the ball track at its outer diameter. */
export function shaftProfile({ thread, driveEnd, farEnd, ends }: AssemblyForm): ProfilePoint[] {
  const plain = (part: Cylinder): ProfilePoint[] => landProfile({ ...part, chamferMm: 0 });
  const [drive, far] = ends.map((end) =>
    landsOf(end)
      .flatMap(landProfile)
      .map(([alongMm, radiusMm]): ProfilePoint => [onShaftMm(end, alongMm), radiusMm]),
  );
  const points = [
    ...(drive?.reverse() ?? driveEnd.toReversed().flatMap(plain)),
    ...plain(thread),
    ...(far ?? farEnd.flatMap(plain)),
  ];
  // Two stretches of one diameter are one surface.
  return points.filter(
    ([, radiusMm], index) => points[index - 1]?.[1] !== radiusMm || points[index + 1]?.[1] !== radiusMm,
  );
}

/**
 * The lengths from tip to tip in hundredths of a millimetre, as they are printed. The drive end's tip takes up what
 * rounding leaves, so that they add up to the printed overall length.
 */
export function chainedLengthsMm({
  driveEnd,
  threadLengthMm,
  farEnd,
  overallLengthMm,
}: DrawnAssembly["assembly"]): number[] {
  const hundredths = (lengthMm: number): number => Math.round(lengthMm * 100);
  const steps = [...driveEnd.toReversed(), { lengthMm: threadLengthMm }, ...farEnd];
  const rest = steps.slice(1).map(({ lengthMm }) => hundredths(lengthMm));
  return [rest.reduce((left, each) => left - each, hundredths(overallLengthMm)), ...rest].map((each) => each / 100);
}

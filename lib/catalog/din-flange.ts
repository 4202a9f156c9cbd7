export interface Flange {
  D: number;
  W: number;
  A: number;
}

/** DIN 69051-5's flanges, by the screw's diameter. */
export const DIN_FLANGES: Partial<Record<number, Flange>> = {
  16: { D: 28, W: 38, A: 48 },
  20: { D: 36, W: 47, A: 58 },
  25: { D: 40, W: 51, A: 62 },
  32: { D: 50, W: 65, A: 80 },
  40: { D: 63, W: 78, A: 93 },
  50: { D: 75, W: 93, A: 110 },
  63: { D: 90, W: 108, A: 125 },
};

export function hasFlange({ D, W, A }: Record<keyof Flange, number | null>, flange: Flange | undefined): boolean {
  return D === flange?.D && W === flange.W && A === flange.A;
}

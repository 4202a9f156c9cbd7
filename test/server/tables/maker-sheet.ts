import { book, sheet } from "./files";

/** A made-up series, laid out as makers print theirs. */
export const MAKER_SHEET = book({
  SX: sheet(
    [
      ["Ball screw, series SX (sample)"],
      ["Unit: mm"],
      ["Model No.", "d", "I", "Da", "Dimension", null, null, null, "Load Rating"],
      [null, null, null, null, "D", "A", "B", "L", "Ca (kgf)", "Coa (kgf)"],
      ["SX2505-4", 25, 5, 3.175, 40, 62, 12, 50, 950, 2400],
      ["SX2510-4", null, 10, 4.762, null, null, 12, 85, 1550, 3500],
      ["SX3205-4", 32, 5, 3.175, 50, 80, 12, 50, 1060, 3400],
    ],
    { merges: ["A3:A4", "B3:B4", "C3:C4", "D3:D4", "E3:H3", "I3:J3", "B5:B6", "E5:E6", "F5:F6"] },
  ),
});

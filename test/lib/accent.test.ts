import fc from "fast-check";
import { expect, test } from "vitest";
import { paletteOf } from "@/lib/seller/accent";

/** WCAG 2's ratio, written out again. */
function contrast(...colors: string[]) {
  const [dark, light] = colors
    .map((color) =>
      [...Buffer.from(color.slice(1), "hex")].reduce((sum, byte, channel) => {
        const linear = byte > 10 ? Math.pow((byte + 14.025) / 269.025, 2.4) : byte / 3294.6;
        return sum + linear * [0.2126, 0.7152, 0.0722][channel];
      }, 0),
    )
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test("the ratio is WCAG's", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#767676", "#ffffff")).toBeCloseTo(4.54);
});

test("any colour reads on white, on the page, on every notice and on its own tint", () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  const readable = fc.property(color, (chosen) => {
    const { accent, dark, soft } = paletteOf(chosen);
    for (const behind of ["#ffffff", "#f4f6f8", "#e6f4ec", "#fdf3dc", "#fcebe9", soft]) {
      expect(Math.min(contrast(accent, behind), contrast(dark, behind))).toBeGreaterThanOrEqual(4.5);
    }
  });
  fc.assert(readable, { seed: 1, numRuns: 300, examples: [["#ffffff"], ["#ffff00"], ["#000000"]] });
});

test("a colour that reads already is kept", () => {
  expect(paletteOf("#8a1538").accent).toBe("#8a1538");
});

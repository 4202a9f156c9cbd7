import fc from "fast-check";
import { expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { describeRange } from "@/lib/input/range";
import { formatForTyping, formatNumber, parseCanonicalNumber, parseTypedNumber } from "@/lib/quantities/numbers";
import { DEFAULT_UNITS } from "@/lib/quantities/units";

test.each([
  ["1 300", 1300],
  ["1\u00a0300,5", 1300.5],
  ["0,1", 0.1],
  ["0.1", 0.1],
  ["0.003", 0.003],
  ["0,003", 0.003],
  [",5", 0.5],
  ["1,5", 1.5],
  ["14.000,5", 14000.5],
  ["14,000.5", 14000.5],
  ["1.300.000", 1300000],
  ["1300.000", 1300],
  [" −12 ", -12],
])("%j is %d in either language", (typed, value) => {
  for (const locale of LOCALES) expect(parseTypedNumber(typed, locale)).toEqual({ value, ambiguous: false });
});

test("one separator before three digits is read by the language, and flagged", () => {
  expect(parseTypedNumber("1.300", "pt-BR")).toEqual({ value: 1300, ambiguous: true });
  expect(parseTypedNumber("1.300", "en")).toEqual({ value: 1.3, ambiguous: true });
  expect(parseTypedNumber("1,300", "pt-BR")).toEqual({ value: 1.3, ambiguous: true });
  expect(parseTypedNumber("1,300", "en")).toEqual({ value: 1300, ambiguous: true });
});

test.each(["", "abc", "1,5,0", "1.30.0", "1 5", "1.300.5", "12kg", "0x10", "Infinity", "--1", "9".repeat(400)])(
  "%j is no number",
  (typed) => {
    expect(parseTypedNumber(typed, "pt-BR")).toBeNull();
  },
);

test("what a field shows reads back as the same number", () => {
  const thousandths = fc.integer({ min: -1e9, max: 1e9 }).map((count) => count / 1000);
  fc.assert(
    fc.property(thousandths, fc.constantFrom(...LOCALES), (value, locale) => {
      expect(parseTypedNumber(formatForTyping(value, locale), locale)?.value).toBe(value);
      expect(parseCanonicalNumber(String(value))).toBe(value);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("any text is either refused or a finite number", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789.,-+ eE") });
  fc.assert(
    fc.property(texts, fc.constantFrom(...LOCALES), (text, locale) => {
      expect(Number.isFinite(parseTypedNumber(text, locale)?.value ?? 0)).toBe(true);
      expect(Number.isFinite(parseCanonicalNumber(text) ?? 0)).toBe(true);
    }),
    { seed: 2, numRuns: 5000 },
  );
});

test("figures show four significant digits, and a missing one is a dash", () => {
  expect([68469.4, 784.532, 0.024421, 0, null].map((value) => formatNumber(value, "pt-BR"))).toEqual([
    "68.469",
    "784,5",
    "0,02442",
    "0",
    "–",
  ]);
});

test("a range in other units names only ends that are allowed", () => {
  // 10 N is 1.0197… kgf and 2,000,000 N is 203,943.2… kgf.
  const range = { min: 10, max: 2_000_000, unit: "force" } as const;
  expect(describeRange(range, "en", DEFAULT_UNITS)).toBe("Enter a number from 1.02 to 203,943 kgf.");
});

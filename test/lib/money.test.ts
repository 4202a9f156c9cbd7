import fc from "fast-check";
import { expect, test } from "vitest";
import { LOCALES } from "@/lib/i18n";
import { formatCents, formatCentsForTyping, parseTypedCents, percentOfCents } from "@/lib/quantities/money";

test("an amount is written in reais by the reader's language", () => {
  expect(formatCents(123_450, "pt-BR")).toBe("R$\u00a01.234,50");
  expect(formatCents(123_450, "en")).toBe("R$1,234.50");
  expect(formatCents(null, "en")).toBe("–");
});

test.each([
  ["1.234,50", "pt-BR", 123_450],
  ["R$ 1.300", "pt-BR", 130_000],
  ["1,5", "en", 150],
  ["19.99", "pt-BR", 1999],
  ["1,300", "en", 130_000],
  ["1,234", "pt-BR", null],
  ["", "pt-BR", null],
  ["12 reais", "pt-BR", 1200],
  ["US$ 12", "pt-BR", null],
  ["grátis", "pt-BR", null],
] as const)("%s in %s reads as %s centavos", (typed, locale, cents) => {
  expect(parseTypedCents(typed, locale)).toBe(cents);
});

test("every amount reads back as it was written", () => {
  const amounts = fc.property(fc.nat(1_000_000_000), fc.constantFrom(...LOCALES), (cents, locale) => {
    expect(parseTypedCents(formatCentsForTyping(cents, locale), locale)).toBe(cents);
    expect(parseTypedCents(formatCents(cents, locale), locale)).toBe(cents);
  });
  fc.assert(amounts, { seed: 1 });
});

test("half a centavo rounds up, also where floating point falls just short of the half", () => {
  expect(percentOfCents(5000, 0.57)).toBe(29); // 28.5 exactly; 5000 * 0.57 / 100 gives 28.499999999999996
  expect(percentOfCents(149, 1)).toBe(1);
});

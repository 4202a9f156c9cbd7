import fc from "fast-check";
import { expect, test } from "vitest";
import { totalRows } from "@/lib/quote/total-rows";
import { computeTotals, lineTotalCents } from "@/lib/quote/totals";

test("the discount comes off first; an added tax raises the total and an included one does not", () => {
  const lines = [
    { quantity: 3, unitPriceCents: 123_456 },
    { quantity: 1, unitPriceCents: 9999 },
  ];
  const taxes = [
    { label: "ICMS", ratePercent: 18, included: true },
    { label: "IPI", ratePercent: 6.5, included: false },
  ];
  // 3,803.67 − 285.28 (285.27525) = 3,518.39; 18 % = 633.3102; 6.5 % = 228.69535
  expect(computeTotals(lines, 7.5, taxes)).toMatchObject({
    subtotalCents: 380_367,
    discountCents: 28_528,
    taxes: [{ amountCents: 63_331 }, { amountCents: 22_870 }],
    totalCents: 374_709,
  });
});

test("a line has its own discount and tax rate, and freight takes neither", () => {
  const lines = [
    { quantity: 3, unitPriceCents: 33_333, discountPercent: 12.5 },
    { quantity: 2, unitPriceCents: 25_000, taxRates: { IPI: 7.8 } },
  ];
  // 999.99 − 125.00 (124.99875) = 874.99; with 500.00, 1,374.99; 5 % of it is 68.7495.
  // The bases are 874.99 − 43.75 and 500.00 − 25.00; 6.5 % of the first is 54.0306, and 7.8 % of the other 37.05.
  expect(computeTotals(lines, 5, [{ label: "IPI", ratePercent: 6.5, included: false }], 8000)).toMatchObject({
    subtotalCents: 137_499,
    discountCents: 6875,
    taxes: [
      { ratePercent: 6.5, baseCents: 83_124, amountCents: 5403 },
      { ratePercent: 7.8, baseCents: 47_500, amountCents: 3705 },
    ],
    totalCents: 147_732,
  });
});

test("whatever the figures, the printed rows add up to the printed total, and a tax's bases to the discounted lines", () => {
  const percent = fc.integer({ min: 0, max: 10_000 }).map((hundredths) => hundredths / 100);
  const cents = fc.integer({ min: 0, max: 1e9 });
  const line = fc.record({
    quantity: fc.integer({ min: 1, max: 10_000 }),
    unitPriceCents: cents,
    discountPercent: percent,
    taxRates: fc.record({ IPI: percent }, { requiredKeys: [] }),
  });
  const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);
  const read = ({ amount }) => Number(amount.replace(/\D/g, "")) * (/[-−]/.test(amount) ? -1 : 1);
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), percent, cents, (lines, discount, freight) => {
      const totals = computeTotals(lines, discount, [{ label: "IPI", ratePercent: 6.5, included: false }], freight);
      const { parts, total } = totalRows(totals, "pt-BR");
      expect(read(parts[0])).toBe(sum(lines.map(lineTotalCents)));
      expect(sum(parts.map(read))).toBe(read(total));
      expect(sum(totals.taxes.map(({ baseCents }) => baseCents))).toBe(totals.subtotalCents - totals.discountCents);
    }),
  );
});

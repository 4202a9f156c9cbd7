import { expect, test } from "vitest";
import { computeTotals } from "@/lib/quote/totals";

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

import { expect, test } from "vitest";
import cases from "../../fixtures/first-release-figures.json";
import { reportOf } from "./support";

// Saved configurations hold applications like these. Their figures were worked out apart from this code, in SI units,
// and are never regenerated: if this fails, a saved configuration would open with other figures.
test.each(cases)("$name keeps its figures", ({ application, nutCode, figures }) => {
  const actual = reportOf(application, nutCode).figures;
  for (const [name, value] of Object.entries(figures))
    expect(Math.abs(actual[name] - value), name).toBeLessThanOrEqual(value * 1e-7);
});

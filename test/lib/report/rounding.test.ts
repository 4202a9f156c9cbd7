import { expect, test } from "vitest";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { checkRow } from "@/lib/report/checks";
import { resultWriter } from "@/lib/report/figures";

const DISPLAY = { locale: "en", units: DEFAULT_UNITS } as const;
const { quantity, life } = resultWriter(DISPLAY, 2);
const plain = (text: string) => text.replaceAll("\u00a0", " ");

test.each([
  [1.2345, "torque", "1.23 N·m"],
  [784.532, "force", "80 kgf"],
  [2042.4, "rpm", "2,042 rpm"],
  [0.34125, "kW", "341 W"],
  [0.9996, "kW", "1 kW"],
  [1.8649, "kW", "1.86 kW"],
  [512.5, "length", "512.5 mm"],
])("%d %s prints as %s", (value, unit, printed) => {
  expect(plain(quantity(value, unit))).toBe(printed);
});

test("a life of more than a century says only that", () => {
  expect([876_000, 1.861e12, null].map((hours) => plain(life(hours)))).toEqual([
    "876,000 h",
    "over 100 years",
    "unlimited",
  ]);
});

test("figures that fall short by less than three digits show are still told apart", () => {
  const { demand, capacity } = checkRow({ id: "endTorque", status: "fail", demand: 1.251, capacity: 1.249 }, DISPLAY);
  expect([demand, capacity].map(plain)).toEqual(["1.251 N·m", "1.249 N·m"]);
});

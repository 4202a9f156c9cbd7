import { expect, test } from "vitest";
import { rankNuts } from "@/lib/sizing/select";
import { axisOf, CATALOG, MOVE, ROUND_AXIS } from "./support";

/** At 600 rpm and 1,000 N, 20,000 h take a rating of 8,963 N. */
const AXIS = {
  ...ROUND_AXIS,
  cycle: { kind: "duty", steps: [{ forceN: 1000, speedMmPerMin: 6000, timePercent: 100 }] },
};

/** Sample nuts, made from BF.25.05. */
function recommended(nuts, application = AXIS) {
  const base = CATALOG.nuts.find(({ code }) => code === "BF.25.05");
  const made = Object.entries(nuts).map(([code, change]) => ({
    ...base,
    code,
    leadMm: 10,
    dynamicRatingN: 20_000,
    ...change,
  }));
  return rankNuts({ ...CATALOG, nuts: made }, axisOf(application)).recommended?.nut.code ?? null;
}

const DOUBT = { "pt-BR": "exemplo", en: "sample" };

test.each([
  ["the first that passes with room", { A: { dynamicRatingN: 9300 }, B: {} }, "A"],
  ["not one within 10 % of its life", { A: { dynamicRatingN: 9200 }, B: {} }, "B"],
  ["not one within 10 % of its static load", { A: { dynamicRatingN: 19_000, staticRatingN: 2150 }, B: {} }, "B"],
  ["not one with a doubtful figure", { A: { doubt: DOUBT }, B: {} }, "B"],
  ["the first that passes, if none has room", { A: { dynamicRatingN: 9000 }, B: { doubt: DOUBT } }, "A"],
  ["a flanged one before a keyed one as thick", { A: { series: "BS" }, B: { dynamicRatingN: 30_000 } }, "B"],
  ["a keyed one before a thicker flanged one", { A: { series: "BS" }, B: { nominalDiameterMm: 32 } }, "A"],
  ["not one that needs over three times the torque", { A: { leadMm: 31 }, B: { nominalDiameterMm: 32 } }, "B"],
  ["one that needs just under that", { A: { leadMm: 29 }, B: { nominalDiameterMm: 32 } }, "A"],
  ["none, if none passes", { A: { dynamicRatingN: 8900 } }, null],
])("recommends %s", (_, nuts, code) => {
  expect(recommended(nuts)).toBe(code);
});

test("the zero-backlash filter drops a nut whose preload the load lifts", () => {
  // BFD.40.10 is preloaded to 5,005 N, which 14,156 N lift. BFD.50.10 holds less than the 19,613 N of 2,000 kg too.
  const codes = (massKg) =>
    rankNuts(CATALOG, axisOf({ ...ROUND_AXIS, cycle: MOVE, orientation: "vertical", massKg }), {
      zeroBacklash: true,
    }).ranked.map(({ nut }) => nut.code);
  expect(codes(1000)).toEqual(expect.arrayContaining(["BFD.40.10", "BFD.50.10"]));
  expect(codes(2000).filter((code) => ["BFD.40.10", "BFD.50.10"].includes(code))).toEqual([]);
});

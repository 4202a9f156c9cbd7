import type { FieldErrors } from "../input";
import { describeRange, isInRange } from "../input/range";
import { inputTexts } from "../input/texts";
import { type Fields, linkTo, REQUIRED_FIELDS, without } from "../link/fields";
import { STARTER } from "../link/presets";
import { toNumber } from "../link/read";
import { canonicalText, shownNumber } from "../link/typed";
import { applicationToFields } from "../link/write";
import { canonicalNumber } from "../quantities/numbers";
import { readingNote, unitFault } from "../quantities/read";
import type { Display } from "../quantities/units";
import type { ApplicationInput } from "../sizing/application";
import type { QuickAnswer, QuickInput, QuickQuestion } from "./entry";
import { SINKING, THRUST, TORQUE } from "./force";
import { RATIOS } from "./ratios";
import { LEAD, STEPS, TOP_SPEED } from "./speed";

/** By their names in a link. */
export const QUICK_QUESTIONS = {
  thrust: THRUST,
  torque: TORQUE,
  speed: TOP_SPEED,
  lead: LEAD,
  sink: SINKING,
  steps: STEPS,
  ratio: RATIOS,
};

/** A form's texts come under these names. As in the configurator, the link repeats those that call for a note. */
export const TYPED = "typed.";

/** The link's figures; the example's where it has none. */
export function quickFields({ inputs, example }: QuickQuestion, params: URLSearchParams): Fields {
  const given = Object.keys(inputs).filter((name) => params.has(name));
  return given.length > 0 ? Object.fromEntries(given.map((name) => [name, params.get(name) ?? ""])) : example;
}

function plainText(name: string, input: QuickInput, fields: Fields, display: Display): string {
  const text = fields[name] ?? "";
  return "range" in input ? shownNumber(text, input.range, display) : text || defaultOption(input);
}

function defaultOption(input: { options: object; default?: string }): string {
  return input.default ?? Object.keys(input.options)[0] ?? "";
}

/** What a box shows: as it was typed, while that still gives the link's figure to this reader. */
export function quickText(
  [name, input]: [string, QuickInput],
  fields: Fields,
  params: URLSearchParams,
  display: Display,
): { text: string; reading?: string } {
  const typed = params.get(TYPED + name);
  if (typed === null || !("range" in input) || canonicalText(typed, input.range, display) !== fields[name])
    return { text: plainText(name, input, fields, display) };
  return { text: typed, reading: readingNote(typed, input.range, display) };
}

/** A sent form as a link, which means the same in any language and units. */
export function sentParams({ inputs }: QuickQuestion, form: URLSearchParams, display: Display): URLSearchParams {
  const params = new URLSearchParams();
  for (const [name, input] of Object.entries(inputs)) {
    const typed = form.get(TYPED + name) ?? "";
    params.set(name, "range" in input ? canonicalText(typed, input.range, display) : typed);
    if ("range" in input && readingNote(typed, input.range, display)) params.set(TYPED + name, typed);
  }
  return params;
}

function readInput(
  input: QuickInput,
  text: string,
  { locale, units }: Display,
): { value: unknown } | { error: string } {
  if ("options" in input) {
    const value = text || defaultOption(input);
    return Object.hasOwn(input.options, value) ? { value } : { error: inputTexts[locale].invalid };
  }
  if (!text && (input.optional || input.default !== undefined)) return { value: input.default };
  const value = toNumber(text);
  if (isInRange(value, input.range)) return { value };
  return { error: unitFault(text, input.range, locale) ?? describeRange(input.range, locale, units) };
}

export function answerQuickly(
  question: QuickQuestion,
  fields: Fields,
  display: Display,
): QuickAnswer | { errors: FieldErrors } {
  const values: Record<string, unknown> = {};
  const errors: Record<string, string> = {};
  for (const [name, input] of Object.entries(question.inputs)) {
    const read = readInput(input, fields[name] ?? "", display);
    if ("error" in read) errors[name] = read.error;
    else values[name] = read.value;
  }
  if (Object.keys(errors).length > 0) return { errors };
  return question.answer(values as Parameters<QuickQuestion["answer"]>[0], display);
}

/** Links to the full sizing. A load that the question did not need is left blank there, and never made up. */
export function onwardLinks({ application, nut }: QuickAnswer["carried"]): { catalog: string; ownNut?: string } {
  const blanks = Object.fromEntries(REQUIRED_FIELDS.map((name) => [name, ""]));
  const axis = { ...blanks, ...applicationToFields({ cycle: STARTER.cycle, ...application } as ApplicationInput) };
  const figures = Object.entries(nut ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [[`nut.${name}`, canonicalNumber(value)] as const],
  );
  return {
    // The efficiency was that of the screw in hand.
    catalog: linkTo("/", without(axis, ["efficiency"])),
    ...(nut && { ownNut: linkTo("/own-nut", { ...axis, ...Object.fromEntries(figures) }) }),
  };
}

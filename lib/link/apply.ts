import { DECIMAL_MARKS, type DecimalMark } from "../quantities/decimal-mark";
import type { Display } from "../quantities/units";
import { type Fields, fieldsFromParams, fieldsToParams, stepsOf, withoutIdleFields, withSteps } from "./fields";
import { type PastedSteps, readPastedSteps } from "./pasted-steps";
import { notedTexts, withForm, withTyped } from "./typed";

// After the link's own parameters the address echoes what was typed, so that the page can say how it was read.
const TYPED = "typed.";
const PASTED = "pastedSteps";
const MARK = "decimalMark";

/** The pages that a form may lead back to. */
export const LINKED_PATHS = ["/", "/own-nut", "/report"] as const;
export type LinkedPath = (typeof LINKED_PATHS)[number];

function markIn(params: URLSearchParams): DecimalMark | undefined {
  return DECIMAL_MARKS.find((mark) => mark === params.get(MARK));
}

/** Where a form that was sent without JavaScript leads: the link that it came from, with what was typed and pasted. */
export function appliedParams(from: URLSearchParams, form: URLSearchParams, display: Display): URLSearchParams {
  let fields = withForm(fieldsFromParams(from), form, display);
  const [text, mark] = [form.get(PASTED) ?? "", markIn(form)];
  const pasted = text.trim() ? readPastedSteps(text, display, mark) : undefined;
  if (pasted) fields = withTyped(fields, "cycle", "duty", display);
  if (pasted && "steps" in pasted) fields = withSteps(fields, pasted.steps);
  fields = withoutIdleFields({ ...fields, page: "" });

  const params = fieldsToParams(fields);
  for (const [name, typed] of Object.entries(notedTexts(fields, form, display))) params.set(TYPED + name, typed);
  if (pasted) params.set(PASTED, text);
  if (pasted && mark) params.set(MARK, mark);
  return params;
}

export function echoedTexts(address: URLSearchParams, display: Display): Fields {
  const texts = [...address].flatMap(([name, typed]): [string, string][] =>
    name.startsWith(TYPED) ? [[name.slice(TYPED.length), typed]] : [],
  );
  return notedTexts(fieldsFromParams(address), texts, display);
}

/** Undefined too where the table no longer gives the link's steps, as for a reader with other units. */
export function echoedPaste(
  address: URLSearchParams,
  display: Display,
): { text: string; outcome: PastedSteps } | undefined {
  const text = address.get(PASTED);
  if (!text) return undefined;
  const outcome = readPastedSteps(text, display, markIn(address));
  const isStale = "steps" in outcome && outcome.steps.join() !== stepsOf(fieldsFromParams(address)).join();
  return isStale ? undefined : { text, outcome };
}

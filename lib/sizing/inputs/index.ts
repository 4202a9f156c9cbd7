import { ACCURACY_INPUTS } from "./accuracy";
import type { PlacedInput } from "./entry";
import { LIFE_INPUTS } from "./life";
import { LOAD_INPUTS } from "./load";
import { MOTOR_INPUTS } from "./motor";
import { SHAFT_INPUTS } from "./shaft";

/** Every input of an application, in the order in which the report prints them. */
export const INPUTS = { ...LOAD_INPUTS, ...SHAFT_INPUTS, ...LIFE_INPUTS, ...MOTOR_INPUTS, ...ACCURACY_INPUTS };

export type InputName = keyof typeof INPUTS;

export const INPUT_ENTRIES = Object.entries(INPUTS) as [InputName, PlacedInput][];

export function inputsWhere(holds: (input: PlacedInput) => boolean): InputName[] {
  return INPUT_ENTRIES.flatMap(([name, input]) => (holds(input) ? name : []));
}

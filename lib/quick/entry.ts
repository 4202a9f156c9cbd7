import type { Localized } from "../i18n";
import type { FieldErrors } from "../input";
import type { Range } from "../input/range";
import type { Fields } from "../link/fields";
import type { Display } from "../quantities/units";
import type { Row, Table } from "../report/model";
import type { ApplicationInput } from "../sizing/application";
import type { Words } from "../sizing/inputs/entry";
import type { OwnNut } from "../sizing/own-nut";

/** A number is required unless it is `optional` or has a default. A choice without one starts at its first option. */
export type QuickInput = Words &
  ({ range: Range; default?: number; optional?: true } | { options: Record<string, Localized>; default?: string });

type ValueOf<Input> = Input extends { options: infer Options }
  ? keyof Options
  : Input extends { optional: true }
    ? number | undefined
    : number;

export type Values<Inputs> = { [Name in keyof Inputs]: ValueOf<Inputs[Name]> };

/** Figures, and never a verdict: nothing here has judged an axis. */
export interface QuickAnswer {
  headline: string;
  rows?: Row[];
  table?: Table;
  formula?: string;
  /** What the figure leaves out. */
  notes: string[];
  /** What goes on to the full sizing. Without `nut`, only a catalog nut is sought. */
  carried: { application: Partial<ApplicationInput>; nut?: Partial<OwnNut> };
}

export interface QuickQuestion<Inputs = Record<string, QuickInput>> extends Localized {
  inputs: Inputs;
  /** What the question opens with, in a link's form. */
  example: Fields;
  answer(values: Values<Inputs>, display: Display): QuickAnswer | { errors: FieldErrors };
}

export function quickQuestion<const Inputs extends Record<string, QuickInput>>(
  question: QuickQuestion<Inputs>,
): QuickQuestion {
  return question as unknown as QuickQuestion;
}

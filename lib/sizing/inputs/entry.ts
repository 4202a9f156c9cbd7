import type { Localized } from "../../i18n";
import type { Range } from "../../input/range";
import type { Cycle } from "../cycle";
import type { MotorCurve } from "../motor-curve";

export type Words = Localized<readonly [label: string, help: string]>;

/** `axis` is the first screen; the others are folded away. */
export type FormGroup = "axis" | "cycle" | "shaft" | "motor" | "safety" | "accuracy";

type Kind =
  | { kind: "number"; range: Range; default?: number }
  | { kind: "choice"; options: Record<string, Localized>; default?: string }
  | { kind: "percentChoice"; values: readonly number[]; default: number }
  /** One that is on by default is shown as a list, since a form sends nothing for an empty tick box. */
  | { kind: "flag"; default: boolean }
  | { kind: "curve"; default?: never }
  | { kind: "text"; maxLength: number; default?: never }
  | { kind: "cycle"; options: Record<string, Localized>; default: { kind: string } };

/**
 * All that is known of one input: its schema, link parameter, control and line in the report follow from this.
 * Links and stored applications leave a default out, so it never changes. The browser loads these: import no formula.
 */
export type Input = Kind & Words & { required?: true; wide?: true };

export type PlacedInput = Input & {
  /** The form's group, and the place in it. */
  form: readonly [FormGroup, number];
  /** Whether it means anything beside these other fields of the link. */
  appliesIf?: (fields: Readonly<Record<string, string>>) => boolean;
  /** Otherwise the report prints it only where it departs from its default. */
  alwaysPrinted?: true;
};

type ValueOf<Entry> = Entry extends { kind: "cycle" }
  ? Cycle
  : Entry extends { kind: "curve" }
    ? MotorCurve
    : Entry extends { options: infer Options }
      ? keyof Options
      : Entry extends { values: readonly (infer Value)[] }
        ? Value
        : Entry extends { kind: "flag" }
          ? boolean
          : Entry extends { kind: "text" }
            ? string
            : number;

/** The names of the entries that have this shape. */
export type NamesWith<Entries, Shape> = {
  [Name in keyof Entries]: Entries[Name] extends Shape ? Name : never;
}[keyof Entries];

type ValuesOf<Entries, Present> = { -readonly [Name in keyof Entries]?: ValueOf<Entries[Name]> } & {
  -readonly [Name in NamesWith<Entries, Present>]: ValueOf<Entries[Name]>;
};

/** What a caller gives for these entries, and what that is once the defaults are filled in. */
export type Given<Entries> = ValuesOf<Entries, { required: true }>;
export type Completed<Entries> = ValuesOf<Entries, { required: true } | { default: unknown }>;

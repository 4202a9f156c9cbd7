import type { ComponentProps, ReactNode } from "react";
import { applies, rangeOf } from "@/lib/link/fields";
import { shownText } from "@/lib/link/typed";
import { canonicalNumber, formatForTyping, parseTypedNumber } from "@/lib/quantities/numbers";
import { unitLabel } from "@/lib/quantities/units";
import { type AxisFieldName, axisFieldTexts } from "@/lib/sizing/axis-fields.texts";
import { axisFormTexts } from "@/lib/sizing/axis-form.texts";
import { DEFAULTS } from "@/lib/sizing/limits";
import { useAxis } from "./linked-form";

export interface Option {
  value: string;
  label: string;
}

export function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** The error, else how an ambiguous number was read, else the help. */
export function Notes({ name, help, prefix = "" }: { name: string; help?: string; prefix?: string }): ReactNode {
  const { errors, typed, display } = useAxis();
  const number = rangeOf(name) && parseTypedNumber(typed[name] ?? "", display.locale);
  const reading =
    number?.ambiguous && axisFormTexts[display.locale].readAs(formatForTyping(number.value, display.locale));
  const error = errors[name];
  if (!error && !reading && !help) return null;
  return (
    <p id={`${name}-notes`} className={error ? "error" : reading ? "help font-medium text-accent" : "help"}>
      {prefix + ([reading, error].filter(Boolean).join(" ") || help)}
    </p>
  );
}

export function TextInput({ name, ...props }: { name: string } & ComponentProps<"input">): ReactNode {
  const { text, set, errors } = useAxis();
  const range = rangeOf(name);
  return (
    <input
      id={name}
      name={name}
      className="input"
      // A phone's decimal pad has no minus sign.
      inputMode={range && range.min >= 0 ? "decimal" : undefined}
      value={text(name)}
      aria-invalid={name in errors || undefined}
      aria-describedby={name in errors ? `${name}-notes` : undefined}
      onChange={(event) => set(name, event.target.value)}
      {...props}
    />
  );
}

export function SelectInput({
  name,
  options,
  ...props
}: { name: string; options: Option[] } & ComponentProps<"select">): ReactNode {
  const { text, set, errors } = useAxis();
  const value = text(name);
  // A link may hold a value that is not on offer. Showing another in its place would hide the fault.
  const shown = options.some((option) => option.value === value) ? options : [...options, { value, label: value }];
  return (
    <select
      id={name}
      name={name}
      className="input"
      value={value}
      aria-invalid={name in errors || undefined}
      onChange={(event) => set(name, event.target.value)}
      {...props}
    >
      {shown.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function CheckInput({ name, ...props }: { name: string } & ComponentProps<"input">): ReactNode {
  const { text, set } = useAxis();
  return (
    <input
      id={name}
      name={name}
      type="checkbox"
      value="true"
      checked={text(name) === "true"}
      onChange={(event) => set(name, event.target.checked ? "true" : "")}
      {...props}
    />
  );
}

const NUMERIC_DEFAULTS = Object.fromEntries(
  Object.entries(DEFAULTS).flatMap(([name, value]) =>
    typeof value === "number" ? [[name, canonicalNumber(value)]] : [],
  ),
);

/** What counts while the field is empty. */
export function useDefaultText(): (name: string) => string {
  const { display } = useAxis();
  return (name) => shownText(NUMERIC_DEFAULTS, name, display);
}

interface AxisFieldProps {
  name: AxisFieldName;
  options?: Option[];
  help?: string;
  className?: string;
}

/** One labelled input of the axis: a list if it has options, else a text box with its unit. */
export function AxisField({ name, options, help, className = "field" }: AxisFieldProps): ReactNode {
  const { fields, display } = useAxis();
  const placeholder = useDefaultText()(name) || undefined;
  if (!applies(name, fields)) return null;
  const [label, usualHelp] = axisFieldTexts[display.locale][name];
  const unit = unitLabel(rangeOf(name)?.unit ?? "", display.units);
  const described = { name, "aria-describedby": `${name}-notes` };
  const input = options ? (
    <SelectInput {...described} options={options} />
  ) : (
    <TextInput {...described} placeholder={placeholder} />
  );
  return (
    <div className={className}>
      <label htmlFor={name}>{label}</label>
      {unit ? (
        <div className="with-unit">
          {input}
          <span>{unit}</span>
        </div>
      ) : (
        input
      )}
      <Notes name={name} help={help ?? usualHelp} />
    </div>
  );
}

export function AxisFlag({ name }: { name: AxisFieldName }): ReactNode {
  const [label, help] = axisFieldTexts[useAxis().display.locale][name];
  return (
    <div className="check col-span-2">
      <CheckInput name={name} aria-describedby={`${name}-notes`} />
      <div>
        <label htmlFor={name}>{label}</label>
        <Notes name={name} help={help} />
      </div>
    </div>
  );
}

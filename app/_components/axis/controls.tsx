import type { ComponentProps, ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { applies, rangeOf } from "@/lib/link/fields";
import { noteOn, shownText } from "@/lib/link/typed";
import { canonicalNumber } from "@/lib/quantities/numbers";
import { unitLabel } from "@/lib/quantities/units";
import type { Input } from "@/lib/sizing/inputs/entry";
import { DEFAULTS } from "@/lib/sizing/limits";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

export interface Option {
  value: string;
  label: string;
}

/** The error, else how a unit or an ambiguous number was read, else the help. */
export function Notes({ name, help, prefix = "" }: { name: string; help?: string; prefix?: string }): ReactNode {
  const { errors, typed, display } = useAxis();
  const reading = noteOn(name, typed[name] ?? "", display);
  const error = errors[name];
  if (!error && !reading && !help) return null;
  return (
    <p id={`${name}-notes`} className={error ? "error" : reading ? "reading" : "help"}>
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

/** Undefined for an input that is typed. */
function optionsOf(input: Input, locale: Locale): Option[] | undefined {
  const { yes, no } = commonTexts[locale];
  if (input.default === true)
    return [
      { value: "true", label: yes },
      { value: "false", label: no },
    ];
  if ("options" in input) {
    const options = Object.entries(input.options).map(([value, name]) => ({ value, label: name[locale] }));
    return input.default ? options : [{ value: "", label: axisFormTexts[locale].notSaid }, ...options];
  }
  return "values" in input
    ? input.values.map((percent) => ({ value: `${percent}`, label: `${percent} %` }))
    : undefined;
}

interface AxisFieldProps {
  name: string;
  input: Input;
  help?: string;
}

/** One labelled input: a tick box, a list, or a text box with its unit. */
export function AxisField({ name, input, help }: AxisFieldProps): ReactNode {
  const { fields, display } = useAxis();
  const placeholder = useDefaultText()(name) || undefined;
  if (!applies(name, fields)) return null;
  const [text, usualHelp] = input[display.locale];
  const label = <label htmlFor={name}>{text}</label>;
  const notes = <Notes name={name} help={help ?? usualHelp} />;
  const described = { name, "aria-describedby": `${name}-notes` };
  if (input.kind === "flag" && !input.default) {
    return (
      <div className="check col-span-2">
        <CheckInput {...described} />
        <div>
          {label}
          {notes}
        </div>
      </div>
    );
  }
  const unit = unitLabel(rangeOf(name)?.unit ?? "", display.units);
  const options = optionsOf(input, display.locale);
  const control = options ? (
    <SelectInput {...described} options={options} />
  ) : (
    <TextInput {...described} placeholder={placeholder} />
  );
  return (
    <div className={input.wide ? "field col-span-2" : "field"}>
      {label}
      {unit ? (
        <div className="with-unit">
          {control}
          <span>{unit}</span>
        </div>
      ) : (
        control
      )}
      {notes}
    </div>
  );
}

export function fieldsOf(inputs: Record<string, Input>, prefix = ""): ReactNode {
  return Object.entries(inputs).map(([name, input]) => <AxisField key={name} name={prefix + name} input={input} />);
}

"use client";

import { type ComponentProps, type ReactNode, useId, useState } from "react";
import { COUNT, LENGTH, type Measure, MONEY, PERCENT } from "@/lib/quantities/measure";
import { readingNote, unitFault } from "@/lib/quantities/read";
import { DEFAULT_UNITS } from "@/lib/quantities/units";
import { useLocale } from "../locale";
import { useForm } from "./form";

interface Labelled {
  /** The path of this value in the procedure's input, so that its fault finds it. */
  name: string;
  label: ReactNode;
  help?: ReactNode;
}

interface Wiring {
  control: { id: string; name: string; "aria-invalid": boolean; "aria-describedby": string | undefined };
  notes: ReactNode;
  /** What was sent in a refused form; undefined before that. */
  typed: string | undefined;
}

/** A numeric field says how its text is read, or why it cannot be. `edited` is the text since the page was sent. */
function useWiring(name: string, help: ReactNode, measure?: Measure, edited?: string): Wiring {
  const id = useId();
  const { fieldErrors, values } = useForm();
  const display = { locale: useLocale(), units: DEFAULT_UNITS };
  const text = edited ?? values?.[name] ?? "";
  const reading = measure && readingNote(text, measure, display);
  const error = fieldErrors?.[name] && ((measure && unitFault(text, measure, display.locale)) ?? fieldErrors[name]);
  const notesId = error || reading || help ? `${id}-notes` : undefined;
  return {
    control: { id, name, "aria-invalid": Boolean(error), "aria-describedby": notesId },
    notes: notesId && (
      <div id={notesId}>
        {reading && <p className="reading">{reading}</p>}
        {error && <p className="error">{error}</p>}
        {help && <p className="help">{help}</p>}
      </div>
    ),
    typed: values && (values[name] ?? ""),
  };
}

/** A control that its parent holds the value of has no default. */
function restored(
  { value, defaultValue }: Pick<ComponentProps<"input">, "value" | "defaultValue">,
  typed: string | undefined,
): Pick<ComponentProps<"input">, "defaultValue"> {
  return value === undefined ? { defaultValue: typed ?? defaultValue } : {};
}

function measureOf(unit: string | undefined, inputMode: string | undefined): Measure | undefined {
  return (
    [LENGTH, MONEY, PERCENT].find((measure) => measure.unit === unit) ?? (inputMode === "numeric" ? COUNT : undefined)
  );
}

export function Field({
  name,
  label,
  help,
  unit,
  className = "",
  ...props
}: Labelled & { unit?: string } & ComponentProps<"input">): ReactNode {
  const [edited, setEdited] = useState<string>();
  const measure = measureOf(unit, props.inputMode);
  const { control, notes, typed } = useWiring(name, help, measure, edited);
  const input = (
    <input
      className="input"
      onInput={measure && ((event) => setEdited(event.currentTarget.value))}
      {...props}
      {...control}
      {...(props.type === "file" ? {} : restored(props, typed))}
    />
  );
  return (
    <div className={`field ${className}`}>
      <label htmlFor={control.id}>{label}</label>
      {unit ? (
        <div className="with-unit">
          {input}
          <span>{unit}</span>
        </div>
      ) : (
        input
      )}
      {notes}
    </div>
  );
}

export function TextArea({
  name,
  label,
  help,
  className = "",
  ...props
}: Labelled & ComponentProps<"textarea">): ReactNode {
  const { control, notes, typed } = useWiring(name, help);
  return (
    <div className={`field ${className}`}>
      <label htmlFor={control.id}>{label}</label>
      <textarea className="input" rows={3} {...props} {...control} {...restored(props, typed)} />
      {notes}
    </div>
  );
}

type SelectProps = Labelled & {
  options: readonly { value: string | number; label: string }[];
} & ComponentProps<"select">;

export function Select({ name, label, help, options, className = "", ...props }: SelectProps): ReactNode {
  const { control, notes, typed } = useWiring(name, help);
  return (
    <div className={`field ${className}`}>
      <label htmlFor={control.id}>{label}</label>
      <select className="input" {...props} {...control} {...restored(props, typed)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {notes}
    </div>
  );
}

export function Checkbox({
  name,
  label,
  help,
  className = "",
  defaultChecked,
  ...props
}: Labelled & ComponentProps<"input">): ReactNode {
  const { control, notes, typed } = useWiring(name, help);
  const wasTicked = typed === undefined ? defaultChecked : typed === (props.value ?? "on");
  return (
    <div className={`check ${className}`}>
      <input
        type="checkbox"
        {...props}
        {...control}
        defaultChecked={props.checked === undefined ? wasTicked : undefined}
      />
      <div>
        <label htmlFor={control.id}>{label}</label>
        {notes}
      </div>
    </div>
  );
}

export function Submit({
  className = "button primary self-start",
  children,
  ...props
}: ComponentProps<"button">): ReactNode {
  const { pending } = useForm();
  return (
    <button className={className} aria-disabled={pending} {...props}>
      {pending && <span className="spinner" />}
      {children}
    </button>
  );
}

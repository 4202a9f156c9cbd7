"use client";

import { type ComponentProps, type ReactNode, useId } from "react";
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

function useWiring(name: string, help: ReactNode): Wiring {
  const id = useId();
  const { fieldErrors, values } = useForm();
  const error = fieldErrors?.[name];
  const notesId = error || help ? `${id}-notes` : undefined;
  return {
    control: { id, name, "aria-invalid": Boolean(error), "aria-describedby": notesId },
    notes: notesId && (
      <div id={notesId}>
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

export function Field({
  name,
  label,
  help,
  unit,
  className = "",
  ...props
}: Labelled & { unit?: string } & ComponentProps<"input">): ReactNode {
  const { control, notes, typed } = useWiring(name, help);
  const input = (
    <input className="input" {...props} {...control} {...(props.type === "file" ? {} : restored(props, typed))} />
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

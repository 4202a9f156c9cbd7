import Form from "next/form";
import type { ReactNode } from "react";
import type { FieldErrors } from "@/lib/input";
import type { Fields } from "@/lib/link/fields";
import { formatForTyping } from "@/lib/quantities/numbers";
import { type Display, unitLabel } from "@/lib/quantities/units";
import type { QuickInput, QuickQuestion } from "@/lib/quick/entry";
import { quickText, TYPED } from "@/lib/quick/questions";
import { quickTexts } from "@/lib/quick/texts";

interface Filled {
  fields: Fields;
  params: URLSearchParams;
  errors: FieldErrors;
  display: Display;
}

function QuickField({ name, input, ...filled }: Filled & { name: string; input: QuickInput }): ReactNode {
  const { fields, params, errors, display } = filled;
  const { locale } = display;
  const [label, help] = input[locale];
  const { text, reading } = quickText([name, input], fields, params, display);
  const error = errors[name];
  const control = {
    id: name,
    name: TYPED + name,
    className: "input",
    defaultValue: text,
    "aria-invalid": error !== undefined,
    "aria-describedby": `${name}-notes`,
  };
  const unit = "range" in input ? unitLabel(input.range.unit ?? "", display.units) : "";
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      {/* The key lets a box show the link's text again after Back, or a change of units. */}
      <div key={`${text} ${unit}`} className={unit ? "with-unit" : undefined}>
        {"range" in input ? (
          <input {...control} placeholder={input.default === undefined ? "" : formatForTyping(input.default, locale)} />
        ) : (
          <select {...control}>
            {Object.entries(input.options).map(([value, option]) => (
              <option key={value} value={value}>
                {option[locale]}
              </option>
            ))}
          </select>
        )}
        {unit && <span>{unit}</span>}
      </div>
      <p id={`${name}-notes`} className={error ? "error" : reading ? "reading" : "help"}>
        {[reading, error].filter(Boolean).join(" ") || help}
      </p>
    </div>
  );
}

export function QuickForm({ ask, question, ...filled }: Filled & { ask: string; question: QuickQuestion }): ReactNode {
  const { locale } = filled.display;
  const t = quickTexts[locale];
  return (
    <Form key={ask} action="/quick" prefetch={false} scroll={false} autoComplete="off" className="card stack gap-3">
      <input type="hidden" name="send" value={ask} />
      <h2>{question[locale]}</h2>
      {filled.fields === question.example && <p className="help -mt-2">{t.example}</p>}
      <div className="axis-grid">
        {Object.entries(question.inputs).map(([name, input]) => (
          <QuickField key={name} name={name} input={input} {...filled} />
        ))}
      </div>
      <button className="button primary sm:self-start">{t.calculate}</button>
    </Form>
  );
}

import { useSearchParams } from "next/navigation";
import { type ClipboardEvent, type ReactNode, useState } from "react";
import { echoedPaste } from "@/lib/link/apply";
import { STEP_COLUMNS, stepsOf, withSteps } from "@/lib/link/fields";
import { readPastedSteps } from "@/lib/link/pasted-steps";
import { pastedStepsTexts } from "@/lib/link/pasted-steps.texts";
import { formatNumber, parseCanonicalNumber } from "@/lib/quantities/numbers";
import { unitLabel } from "@/lib/quantities/units";
import { MAX_DUTY_STEPS } from "@/lib/sizing/inputs/cycle";
import { LIMITS } from "@/lib/sizing/limits";
import { Icon } from "../icon";
import { Notes, TextInput } from "./controls";
import { useAxis } from "./linked-form";
import { PasteBox, type Pasted, type Pasting } from "./paste-box";
import { axisFormTexts } from "./texts";

/** A blank row always follows the last, so the table grows without JavaScript too. */
export function DutyTable(): ReactNode {
  const { fields, edit, display } = useAxis();
  const address = useSearchParams();
  const [pasting, setPasting] = useState<Pasting | undefined>(() =>
    echoedPaste(new URLSearchParams(address.toString()), display),
  );
  const { columns } = pastedStepsTexts[display.locale];
  const t = axisFormTexts[display.locale].steps;
  const steps = stepsOf(fields);
  const rows = steps.length < MAX_DUTY_STEPS ? [...steps, []] : steps;
  const totalPercent = steps.reduce((sum, [, , share = ""]) => sum + (parseCanonicalNumber(share) ?? 0), 0);

  function replaceSteps(next: string[][]): void {
    edit(`steps ${next.length}`, (draft) => ({
      fields: withSteps(draft.fields, next),
      typed: withSteps(draft.typed, []),
    }));
  }

  function paste({ text, from = 0, mark }: Pasted): void {
    const outcome = readPastedSteps(text, display, mark);
    setPasting(text.trim() ? { text, from, outcome } : undefined);
    if ("steps" in outcome) replaceSteps([...steps.slice(0, from), ...outcome.steps]);
  }

  function pasteFromRow(event: ClipboardEvent, index: number): void {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    paste({ text, from: index });
  }

  return (
    <div id="steps" className="col-span-2 flex flex-col gap-2">
      <div className="duty-table">
        {STEP_COLUMNS.map((column) => (
          <span key={column} className="help self-end font-medium">
            {columns[column]} ({unitLabel(LIMITS[column].unit ?? "", display.units)})
          </span>
        ))}
        {rows.map((_, index) => (
          <div
            key={index}
            className="col-span-4 grid grid-cols-subgrid gap-y-1 [&>p]:col-span-4"
            onPaste={(event) => pasteFromRow(event, index)}
          >
            {STEP_COLUMNS.map((column) => (
              <TextInput
                key={column}
                name={`steps.${index}.${column}`}
                aria-label={t.cell(columns[column], index + 1)}
              />
            ))}
            {index < steps.length && (
              <button
                type="button"
                className="button quiet noscript:hidden"
                aria-label={t.remove(index + 1)}
                onClick={() => replaceSteps(steps.toSpliced(index, 1))}
              >
                <Icon name="cross" />
              </button>
            )}
            {STEP_COLUMNS.map((column) => (
              <Notes key={column} name={`steps.${index}.${column}`} prefix={`${columns[column]}: `} />
            ))}
          </div>
        ))}
      </div>
      <p className="help">{t.total(formatNumber(totalPercent, display.locale, 3))}</p>
      <Notes name="steps" />
      <PasteBox pasting={pasting} display={display} onPaste={paste} />
    </div>
  );
}

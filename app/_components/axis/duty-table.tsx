import { type ClipboardEvent, type ReactNode, useState } from "react";
import { STEP_COLUMNS, stepsOf, withSteps } from "@/lib/link/fields";
import { stepsFromPasted } from "@/lib/link/pasted-steps";
import { formatNumber, parseCanonicalNumber } from "@/lib/quantities/numbers";
import { unitLabel } from "@/lib/quantities/units";
import { MAX_DUTY_STEPS } from "@/lib/sizing/inputs/cycle";
import { LIMITS } from "@/lib/sizing/limits";
import { Icon } from "../icon";
import { Notes, TextInput } from "./controls";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

/** A blank row always follows the last, so the table grows without JavaScript too. */
export function DutyTable(): ReactNode {
  const { fields, edit, display } = useAxis();
  const [unreadable, setUnreadable] = useState("");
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

  function paste(text: string, kept: string[][]): void {
    const pasted = stepsFromPasted(text, display);
    setUnreadable(pasted ? "" : text);
    if (pasted) replaceSteps([...kept, ...pasted]);
  }

  function pasteFromRow(event: ClipboardEvent, index: number): void {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    paste(text, steps.slice(0, index));
  }

  return (
    <div id="steps" className="col-span-2 flex flex-col gap-2">
      <div className="duty-table">
        {STEP_COLUMNS.map((column) => (
          <span key={column} className="help self-end font-medium">
            {t.columns[column]} ({unitLabel(LIMITS[column].unit ?? "", display.units)})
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
                aria-label={t.cell(t.columns[column], index + 1)}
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
              <Notes key={column} name={`steps.${index}.${column}`} prefix={`${t.columns[column]}: `} />
            ))}
          </div>
        ))}
      </div>
      <p className="help">{t.total(formatNumber(totalPercent, display.locale, 3))}</p>
      <Notes name="steps" />
      <div className="field noscript:hidden">
        <label htmlFor="pasted">{t.paste}</label>
        <textarea
          id="pasted"
          rows={2}
          className="input"
          value={unreadable}
          aria-invalid={unreadable !== ""}
          aria-describedby="pasted-notes"
          onChange={(event) => paste(event.target.value, [])}
        />
        <p id="pasted-notes" className={unreadable ? "error" : "help"}>
          {unreadable ? t.pasteFault : t.pasteHelp}
        </p>
      </div>
    </div>
  );
}

import type { ReactNode } from "react";
import type { PastedSteps } from "@/lib/link/pasted-steps";
import { type DecimalMark, markAnswers } from "@/lib/quantities/decimal-mark";
import type { Display } from "@/lib/quantities/units";
import { axisFormTexts } from "./texts";

export interface Pasted {
  text: string;
  /** The first step that it replaces. */
  from?: number;
  mark?: DecimalMark;
}

export interface Pasting extends Pasted {
  outcome: PastedSteps;
}

interface Props {
  pasting: Pasting | undefined;
  display: Display;
  onPaste: (pasted: Pasted) => void;
}

/** Keeps a table that was not taken, with the cause or the question. One that was taken leaves how it was read. */
export function PasteBox({ pasting, display: { locale }, onPaste }: Props): ReactNode {
  const t = axisFormTexts[locale].steps;
  const refused = pasting && "fault" in pasting.outcome ? { ...pasting, ...pasting.outcome } : undefined;
  const reading = pasting && "reading" in pasting.outcome ? pasting.outcome.reading : undefined;
  return (
    <div className="field">
      <label htmlFor="pastedSteps">{t.paste}</label>
      <textarea
        id="pastedSteps"
        name="pastedSteps"
        rows={refused ? 4 : 2}
        className="input"
        value={refused?.text ?? ""}
        aria-invalid={refused !== undefined}
        aria-describedby="pastedSteps-notes"
        onChange={(event) => onPaste({ text: event.target.value, from: refused?.from })}
      />
      <p id="pastedSteps-notes" aria-live="polite" className={refused ? "error" : reading ? "reading" : "help"}>
        {refused?.fault ?? reading ?? t.pasteHelp}
      </p>
      {refused?.doubtful && (
        // Not buttons: Enter in any field would press the first.
        <div role="radiogroup" aria-labelledby="pastedSteps-notes" className="row">
          {markAnswers(refused.doubtful, locale).map(({ mark, label }) => (
            <label key={mark} className="check">
              <input type="radio" name="decimalMark" value={mark} onChange={() => onPaste({ ...refused, mark })} />
              {label}
            </label>
          ))}
        </div>
      )}
    </div>
  );
}

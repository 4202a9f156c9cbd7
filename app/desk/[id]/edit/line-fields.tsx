import type { ReactNode } from "react";
import { requestTexts } from "@/app/quotes/_request/texts";
import { choiceToParams } from "@/lib/link";
import { formatCents, formatCentsForTyping } from "@/lib/quantities/money";
import type { Display } from "@/lib/quantities/units";
import { failsToday } from "@/lib/quote/recheck";
import { quoteTexts } from "@/lib/quote/texts";
import type { EditorLine } from "@/server/quotes/draft";
import { Checkbox, Field } from "../../../_components/form/controls";
import { LineSummary } from "../../../quotes/_view/line-summary";
import { editorTexts } from "./texts";

interface Props {
  line: EditorLine;
  index: number;
  removable: boolean;
  display: Display;
}

export function LineFields({ line, index, removable, display }: Props): ReactNode {
  const { sheet, standing: recheck, listed, alternatives, requestedNutCode, unitPriceCents } = line;
  const { locale } = display;
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  const row = `lines.${index}`;
  return (
    <fieldset className="card stack gap-3">
      <legend className="eyebrow float-left">{words.line(index + 1)}</legend>
      <input type="hidden" name={`${row}.link`} value={choiceToParams(line.choice).toString()} />
      <input type="hidden" name={`${row}.requestedNutCode`} value={requestedNutCode ?? ""} />
      <input type="hidden" name={`${row}.shownPriceCents`} value={unitPriceCents ?? ""} />
      <LineSummary
        sheet={sheet}
        recheck={recheck}
        replacesNutCode={requestedNutCode === sheet.nut.code ? null : requestedNutCode}
        display={display}
        forStaff
      />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name={`${row}.name`} label={requestTexts[locale].name} help={t.nameHelp} defaultValue={line.name} />
        <Field
          name={`${row}.choice.nutCode`}
          label={t.nut}
          help={alternatives.length > 0 ? `${t.nutHelp} ${t.alternatives(alternatives.join(", "))}` : t.nutHelp}
          defaultValue={sheet.nut.code}
          list={`${row}.alternatives`}
          autoComplete="off"
        />
        <datalist id={`${row}.alternatives`}>
          {alternatives.map((code) => (
            <option key={code} value={code} />
          ))}
        </datalist>
      </div>
      <div className="grid gap-4 sm:grid-cols-3">
        <Field
          name={`${row}.quantity`}
          label={words.quantity}
          help={requestTexts[locale].quantityHelp}
          inputMode="numeric"
          defaultValue={line.quantity}
        />
        <Field
          name={`unitPricesCents.${index}`}
          label={words.unitPrice}
          help={listed ? t.listed(formatCents(listed.unitPriceCents, locale)) : t.unlisted}
          unit="R$"
          inputMode="decimal"
          defaultValue={unitPriceCents === null ? "" : formatCentsForTyping(unitPriceCents, locale)}
        />
        <Field
          name={`${row}.leadTimeDays`}
          label={words.leadTime}
          help={t.leadTimeHelp}
          unit={t.daysUnit}
          inputMode="numeric"
          defaultValue={line.leadTimeDays ?? ""}
        />
      </div>
      {sheet.catalogVersion !== recheck.catalogVersion && (
        <Checkbox
          name={`${row}.recheck`}
          label={t.recheck(recheck.catalogVersion)}
          defaultChecked={failsToday(sheet, recheck)}
        />
      )}
      {removable && <Checkbox name={`${row}.remove`} label={t.remove} />}
    </fieldset>
  );
}

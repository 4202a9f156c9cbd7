import type { ReactNode } from "react";
import { requestTexts } from "@/app/quotes/_request/texts";
import { choiceToParams } from "@/lib/link";
import { formatCents, formatCentsForTyping } from "@/lib/quantities/money";
import { formatForTyping } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { codeOf, itemName, likeliestOf, summaryOfItem } from "@/lib/quote/item";
import { writePart } from "@/lib/quote/part";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { choiceOf } from "@/lib/sheet/choice";
import { GRADES } from "@/lib/sizing/limits";
import type { Purchase } from "@/server/customers/purchases";
import type { Editor, EditorLine } from "@/server/quotes/draft";
import { Checkbox, Field, Select } from "../../../_components/form/controls";
import { CaveatNotice } from "../../../_components/report/caveat";
import { LineSummary } from "../../../quotes/_view/line-summary";
import { lastPaidText } from "../../_pickers/last-paid";
import { LineTermsFields } from "./line-terms-fields";
import { editorTexts } from "./texts";

interface Props {
  line: EditorLine;
  index: number;
  editor: Editor;
  /** The customer's last purchase of each item. */
  purchases: Purchase[];
  display: Display;
}

export function LineFields({ line, index, editor, purchases, display }: Props): ReactNode {
  const { sheet, part, standing: recheck, listed, alternatives, requestedNutCode, unitPriceCents } = line;
  const { locale } = display;
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  const lastPaid = likeliestOf(purchases, summaryOfItem(line));
  const row = `lines.${index}`;
  const whyUnlisted =
    recheck.unlisted.length > 0 ? t.lacks(recheck.unlisted.map((name) => t.parts[name]).join(", ")) : t.unlisted;
  const others = alternatives.length > 0 && (sheet ? t.alternatives : t.similar)(alternatives.join(", "));
  return (
    <fieldset className="card stack gap-3">
      <legend className="eyebrow float-left">{words.line(index + 1)}</legend>
      {sheet ? (
        <input type="hidden" name={`${row}.link`} value={choiceToParams(choiceOf(sheet)).toString()} />
      ) : (
        <input type="hidden" name={`${row}.shownPart`} value={writePart(part)} />
      )}
      <input type="hidden" name={`${row}.itemName`} value={itemName(line, editor.locale)} />
      <input type="hidden" name={`${row}.shownLeadTimeDays`} value={line.leadTimeDays ?? ""} />
      <input type="hidden" name={`${row}.requestedNutCode`} value={requestedNutCode ?? ""} />
      <input type="hidden" name={`${row}.shownPriceCents`} value={unitPriceCents ?? ""} />
      {recheck.sinceLatest && (
        // The line's own report gives the reasons.
        <CaveatNotice caveat={{ ...recheck.sinceLatest, shortfalls: [] }} subject="judgedAgain" display={display}>
          {recheck.sinceLatest.shortThread && t.checkPrice}
        </CaveatNotice>
      )}
      <LineSummary
        item={line}
        recheck={recheck}
        replacesNutCode={requestedNutCode === codeOf(line) ? null : requestedNutCode}
        display={display}
        forStaff
      />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name={`${row}.name`} label={requestTexts[locale].name} defaultValue={line.name} />
        <Field
          name={sheet ? `${row}.choice.nutCode` : `${row}.part.code`}
          label={part?.kind === "supportUnit" ? t.code : t.nut}
          help={[sheet && t.nutHelp, others].filter(Boolean).join(" ")}
          defaultValue={codeOf(line)}
          list={`${row}.alternatives`}
          autoComplete="off"
        />
        <datalist id={`${row}.alternatives`}>
          {alternatives.map((code) => (
            <option key={code} value={code} />
          ))}
        </datalist>
        {part?.kind === "shaft" && (
          <>
            <Field
              name={`${row}.part.lengthMm`}
              label={partTexts[locale].length}
              unit="mm"
              inputMode="decimal"
              defaultValue={formatForTyping(part.lengthMm, locale)}
            />
            <Select
              name={`${row}.part.grade`}
              label={partTexts[locale].grade}
              options={GRADES.map((value) => ({ value, label: value }))}
              defaultValue={part.grade}
            />
          </>
        )}
      </div>
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-3">
        <Field
          name={`${row}.quantity`}
          label={words.quantity}
          help={sheet && requestTexts[locale].quantityHelp}
          inputMode="numeric"
          defaultValue={line.quantity}
        />
        <Field
          name={`unitPricesCents.${index}`}
          label={words.unitPrice}
          help={listed ? t.listed(formatCents(listed.unitPriceCents, locale)) : whyUnlisted}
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
      {lastPaid && <p className="help">{lastPaidText(lastPaid, locale)}</p>}
      <LineTermsFields line={line} index={index} editor={editor} locale={locale} />
      {sheet && sheet.catalogVersion !== recheck.catalogVersion && (
        <Checkbox name={`${row}.recheck`} label={t.recheck(recheck.catalogVersion)} />
      )}
      {editor.lines.length > 1 && <Checkbox name={`${row}.remove`} label={t.remove} />}
    </fieldset>
  );
}

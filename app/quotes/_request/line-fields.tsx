import type { ReactNode } from "react";
import { choiceToParams } from "@/lib/link";
import type { Display } from "@/lib/quantities/units";
import { codeOf } from "@/lib/quote/item";
import { writePart } from "@/lib/quote/part";
import { quoteTexts } from "@/lib/quote/texts";
import { choiceOf } from "@/lib/sheet/choice";
import { Field, Select } from "../../_components/form/controls";
import { Link } from "../../_components/link";
import { LineSummary } from "../_view/line-summary";
import type { PreparedLine } from "./sources";
import { requestTexts } from "./texts";

/** The form that a part's "remove" button sends. It stands outside the request's own, which so keeps what was typed. */
export const REMOVE_PART_FORM = "remove-part";

export function LineFields({
  line,
  removeHref,
  display,
}: {
  line: PreparedLine;
  removeHref: string;
  display: Display;
}): ReactNode {
  const { name, sheet, part, standing: recheck, configurationId, row } = line;
  const t = requestTexts[display.locale];
  const isNamed = Boolean(configurationId ?? part);
  const remove = (
    <>
      {t.remove}
      <span className="sr-only">: {name}</span>
    </>
  );
  return (
    <li className="stack gap-2.5 py-4 first:pt-0 last:pb-0">
      <input type="hidden" name="line" value={row} />
      {part ? (
        <input type="hidden" name={`${row}.part`} value={writePart(part)} />
      ) : configurationId ? (
        <input type="hidden" name={`${row}.configurationId`} value={configurationId} />
      ) : (
        <input type="hidden" name={`${row}.choice`} value={choiceToParams(choiceOf(sheet)).toString()} />
      )}
      <div className="flex items-start justify-between gap-2">
        <h3 className="user-text">{isNamed ? name : quoteTexts[display.locale].line(1)}</h3>
        {part ? (
          <button form={REMOVE_PART_FORM} name="part" value={writePart(part)} className="button quiet small">
            {remove}
          </button>
        ) : (
          <Link href={removeHref} scroll={false} replace className="button quiet small">
            {remove}
          </Link>
        )}
      </div>
      <LineSummary item={line} recheck={recheck} display={display} />
      <div className="grid gap-4 sm:grid-cols-2">
        {!isNamed && <Field name={`${row}.name`} label={t.name} help={t.nameHelp} defaultValue={name} required />}
        <Field
          name={`${row}.quantity`}
          label={quoteTexts[display.locale].quantity}
          help={sheet && t.quantityHelp}
          inputMode="numeric"
          defaultValue={1}
          required
        />
        {recheck.replacementCode && (
          <Select
            name={`${row}.replacementCode`}
            label={t.nut}
            help={t.nutHelp}
            options={[
              { value: recheck.replacementCode, label: t.useReplacement(recheck.replacementCode) },
              { value: "", label: t.keepRetired(codeOf(line)) },
            ]}
          />
        )}
      </div>
    </li>
  );
}

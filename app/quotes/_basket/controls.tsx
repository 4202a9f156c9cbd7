import type { ReactNode } from "react";
import { catalogPageTexts } from "@/lib/catalog/texts";
import type { Locale } from "@/lib/i18n";
import { partTexts } from "@/lib/quote/part.texts";
import { GRADES } from "@/lib/sizing/limits";
import { Field, Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { Badge, Notice } from "../../_components/status";
import { load } from "../../_lib/api";
import { addPartAction } from "./actions";
import { readBasket } from "./cookie";
import { basketTexts } from "./texts";

interface Props {
  code: string;
  locale: Locale;
}

/** The way to the request, once it holds a part. */
export async function BasketNotice({ locale }: { locale: Locale }): Promise<ReactNode> {
  const { length } = await readBasket();
  const t = basketTexts[locale];
  return (
    <div role="status" className="empty:hidden print:hidden">
      {length > 0 && (
        <Notice tone="info">
          {t.count(length)} <Link href="/quotes/new">{t.open}</Link>
        </Notice>
      )}
    </div>
  );
}

export async function AddNut({ code, locale }: Props): Promise<ReactNode> {
  const t = basketTexts[locale];
  const isAdded = (await readBasket()).some((part) => part.kind === "nut" && part.code === code);
  if (isAdded) return <Badge tone="pass">{t.added}</Badge>;
  return (
    <Form action={addPartAction} hidden={{ kind: "nut", code }}>
      <Submit className="button small self-start">
        {t.add}
        <span className="sr-only">: {code}</span>
      </Submit>
    </Form>
  );
}

/** A nut, its shaft cut to length, and the support units whose journal can be turned on that shaft. */
export async function AddParts({ code, locale }: Props): Promise<ReactNode> {
  const t = basketTexts[locale];
  const { kinds } = partTexts[locale];
  const units = await load((api) => api.part.supportUnits({ nutCode: code }));
  const grades = GRADES.map((value) => ({ value, label: catalogPageTexts[locale].grades[value] }));
  return (
    <>
      <p className="text-muted">{t.lead}</p>
      <div className="row justify-between">
        <span className="font-semibold">{kinds.nut}</span>
        <AddNut code={code} locale={locale} />
      </div>
      <details className="fold border-t border-line pt-3">
        <summary>{kinds.shaft}</summary>
        <Form action={addPartAction} hidden={{ kind: "shaft", code }} className="stack gap-3">
          <Field name="lengthMm" label={t.cutLength} unit="mm" inputMode="decimal" required />
          <Select name="grade" label={t.shaftGrade} options={grades} defaultValue="C7" />
          <Submit className="button self-start">{t.addShaft}</Submit>
        </Form>
      </details>
      {units.length > 0 && (
        <details className="fold border-t border-line pt-3">
          <summary>{kinds.supportUnit}</summary>
          <Form action={addPartAction} hidden={{ kind: "supportUnit" }} className="stack gap-3">
            <Select
              name="code"
              label={kinds.supportUnit}
              options={units.map((unit) => ({ value: unit.code, label: unit.description }))}
            />
            <Submit className="button self-start">{t.addUnit}</Submit>
          </Form>
        </details>
      )}
      <BasketNotice locale={locale} />
    </>
  );
}

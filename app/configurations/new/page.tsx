import type { ReactNode } from "react";
import { formatSize } from "@/lib/catalog/size";
import { configurationTexts } from "@/lib/configurations/texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { choiceFromParams, choiceToParams } from "@/lib/link";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { Facts } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay, load, redirectThrough } from "../../_lib/api";
import { attempt } from "../../_lib/attempt";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { saveAction } from "../actions";
import { readEditParam } from "../edit-param";
import { ResultBadge } from "../result-badge";

export const generateMetadata = titled((locale) => configurationTexts[locale].saveTitle);

function Summary({ sheet, display }: { sheet: Sheet; display: Display }): ReactNode {
  const { nut, assembly, report } = sheet;
  const { locale } = display;
  const t = configurationTexts[locale];
  const rows = [
    { label: t.nut, value: `${nut.code} · ${nut.manufacturer}` },
    { label: t.size, value: formatSize(nut.nominalDiameterMm, nut.leadMm, locale) },
    { label: t.threadLength, value: formatQuantity(assembly.threadLengthMm, "length", display) },
    { label: t.grade, value: assembly.grade },
    { label: t.version, value: sheet.catalogVersion },
    { label: t.result, value: <ResultBadge verdict={report?.verdict ?? null} locale={locale} /> },
  ];
  return <Facts rows={rows} />;
}

export default async function SavePage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const display = await getDisplay();
  const t = configurationTexts[display.locale];
  const read = choiceFromParams(query, display.locale);
  const found = "choice" in read ? await attempt((api) => api.sizing.sheet(read.choice)) : read;
  if ("errors" in found) {
    return (
      <PageHeader title={t.saveTitle} lead={t.unreadable}>
        <Link href={hrefWith("/", query)} className="button primary">
          {t.mend}
        </Link>
      </PageHeader>
    );
  }

  const { id, isStale } = readEditParam(query.get("edit") ?? "");
  if (!(await load((api) => api.account.me()))) await redirectThrough(id ? "/sign-in" : "/sign-up");
  // What was being edited may be gone, or another's from a forwarded address: the choice can still be saved as new.
  const edited = id ? (await attempt((api) => api.configuration.get({ id }))).data : undefined;
  const sheet = found.data;
  const changed = edited && isStale(edited.updatedAt);
  return (
    <div className="stack mx-auto w-full max-w-xl">
      <PageHeader
        title={t.saveTitle}
        lead={t.saveLead}
        back={{ href: hrefWith("/report", query), label: t.backToReport }}
      />
      <Form
        action={saveAction}
        hidden={{ choice: choiceToParams(choiceOf(sheet)).toString() }}
        basedOn={{ updatedAt: edited?.updatedAt }}
        className="card stack"
      >
        {edited && !changed && <Notice tone="info">{t.editing(edited.name)}</Notice>}
        {changed && (
          <Notice tone="warn">
            {t.savedMeanwhile(edited.name)} <Link href={`/configurations/${edited.id}`}>{t.seeSaved}</Link>
          </Notice>
        )}
        <Summary sheet={sheet} display={display} />
        <Field name="name" label={t.name} help={t.nameHelp} defaultValue={edited?.name ?? sheet.nut.code} required />
        {changed ? (
          <div className="row">
            <Submit>{t.saveAsNew}</Submit>
            <Submit name="replace" value={edited.id} className="button danger">
              {t.overwrite}
            </Submit>
          </div>
        ) : edited ? (
          <div className="row">
            <Submit name="replace" value={edited.id}>
              {t.update}
            </Submit>
            <Submit className="button">{t.saveAsNew}</Submit>
          </div>
        ) : (
          <Submit>{commonTexts[display.locale].save}</Submit>
        )}
      </Form>
    </div>
  );
}

import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { configurationTexts } from "@/lib/configurations/texts";
import { formatInstant } from "@/lib/i18n/dates";
import { choiceOf } from "@/lib/sheet/choice";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { CaveatNotice } from "../../_components/report/caveat";
import { SheetView } from "../../_components/report/sheet-view";
import { getDisplay, load } from "../../_lib/api";
import { datasheetHref, editorHref } from "../../_lib/choice-hrefs";
import { type PageProps, titled } from "../../_lib/page";
import { duplicateAction, renameAction } from "../actions";
import { editParam } from "../edit-param";
import { CatalogChangesNotice } from "./catalog-changes";
import { Sharing } from "./sharing";

export const generateMetadata = titled((locale) => configurationTexts[locale].title);

export default async function ConfigurationPage({ params }: PageProps<{ id: string }>): Promise<ReactNode> {
  const { id } = await params;
  const [{ name, sheet, changes, sinceSaved, updatedAt }, links, { timeZone }] = await load((api) =>
    Promise.all([api.configuration.get({ id }), api.share.list({ configurationId: id }), api.seller.brand()]),
  );
  const display = await getDisplay();
  const { locale } = display;
  const t = configurationTexts[locale];
  const choice = choiceOf(sheet);
  return (
    <>
      <PageHeader
        title={name}
        lead={t.savedOn(formatInstant(updatedAt, locale, timeZone), sheet.catalogVersion)}
        back={{ href: "/configurations", label: t.title }}
      >
        <Link href={`/quotes/new?configuration=${id}`} className="button primary">
          {t.quote}
        </Link>
        <Link href={editorHref(choice, { edit: editParam({ id, updatedAt }) })} className="button">
          {t.edit}
        </Link>
        <a href={datasheetHref(choice)} className="button">
          <Icon name="download" />
          {t.datasheet}
        </a>
        <Form action={duplicateAction} hidden={{ id }}>
          <Submit className="button">{t.duplicate}</Submit>
        </Form>
        <Link href={`/configurations/${id}/delete`} className="button danger">
          {t.remove}
        </Link>
      </PageHeader>
      <CaveatNotice caveat={sinceSaved} subject="judgedAgain" display={display}>
        {sheet.assembly.supportUnit && t.keepsUnit(sheet.assembly.supportUnit.fixedUnit)}
      </CaveatNotice>
      {changes && <CatalogChangesNotice id={id} sheet={sheet} changes={changes} display={display} />}
      <div className="card stack gap-3 py-3 print:hidden">
        <details className="fold" open={links.rows.length > 0}>
          <summary>{shareTexts[locale].share}</summary>
          <Sharing id={id} updatedAt={updatedAt} links={links.rows} locale={locale} timeZone={timeZone} />
        </details>
        <details className="fold border-t border-line pt-3">
          <summary>{t.rename}</summary>
          <Form action={renameAction} hidden={{ id }} basedOn={{ updatedAt }} className="stack max-w-md">
            <Field name="name" label={t.name} help={t.nameHelp} defaultValue={name} required />
            <Submit className="button self-start">{t.rename}</Submit>
          </Form>
        </details>
      </div>
      <SheetView sheet={sheet} display={display} />
    </>
  );
}

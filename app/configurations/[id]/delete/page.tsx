import type { ReactNode } from "react";
import { configurationTexts } from "@/lib/configurations/texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { Link } from "../../../_components/link";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { type PageProps, titled } from "../../../_lib/page";
import { deleteAction } from "../../actions";

export const generateMetadata = titled((locale) => configurationTexts[locale].removeConfirm);

export default async function DeletePage({ params }: PageProps<{ id: string }>): Promise<ReactNode> {
  const { id } = await params;
  const { name } = await load((api) => api.configuration.get({ id }));
  const { locale } = await getDisplay();
  const t = configurationTexts[locale];
  return (
    <Form action={deleteAction} hidden={{ id }} className="card stack mx-auto mt-8 w-full max-w-lg">
      <PageHeader title={t.removeTitle(name)} lead={t.removeHelp} />
      <div className="row">
        <Submit className="button danger">{t.removeConfirm}</Submit>
        <Link href={`/configurations/${id}`} className="button">
          {commonTexts[locale].cancel}
        </Link>
      </div>
    </Form>
  );
}

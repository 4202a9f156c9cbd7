import type { ReactNode } from "react";
import { defineTexts, type Locale } from "@/lib/i18n";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Notice } from "../../_components/status";
import { load } from "../../_lib/api";
import { addBuiltInAction } from "./actions";

const offerTexts = defineTexts({
  "pt-BR": {
    title: "Esta versão do Fuso traz dados que o seu catálogo não tem",
    help: (rows: number) =>
      `Como os mancais FK e WBK e as medidas das pontas do fuso (linhas: ${rows}). Só entram linhas novas e células vazias, e nada vale antes de você revisar e publicar.`,
    add: "Pôr no rascunho e revisar",
  },
  en: {
    title: "This release of Fuso has figures that your catalog lacks",
    help: (rows) =>
      `Such as the FK and WBK support units and the sizes of shaft ends (rows: ${rows}). Only new rows and empty cells are filled, and nothing counts until you review and publish it.`,
    add: "Put them in the draft and review",
  },
});

export async function BuiltInOffer({ locale }: { locale: Locale }): Promise<ReactNode> {
  const { rows } = await load((api) => api.draft.missingBuiltIn());
  if (rows === 0) return null;
  const t = offerTexts[locale];
  return (
    <Notice tone="info" title={t.title}>
      <Form action={addBuiltInAction} className="stack gap-2">
        <p>{t.help(rows)}</p>
        <Submit className="button self-start">{t.add}</Submit>
      </Form>
    </Notice>
  );
}

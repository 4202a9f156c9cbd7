import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { Link } from "../../_components/link";
import { Notice } from "../../_components/status";
import { load } from "../../_lib/api";
import { concernedTexts } from "./texts";

export async function ConcernedNotice({ locale }: { locale: Locale }): Promise<ReactNode> {
  const { hasAny } = await load((api) => api.desk.anyConcerned());
  const t = concernedTexts[locale];
  if (!hasAny) return null;
  return (
    <Notice tone="warn">
      {t.some} <Link href="/desk/concerned">{t.see}</Link>
    </Notice>
  );
}

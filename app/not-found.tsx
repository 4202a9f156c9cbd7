import type { ReactNode } from "react";
import { notFoundTexts } from "@/lib/i18n/not-found.texts";
import { Link } from "./_components/link";
import { PageHeader } from "./_components/page-header";
import { getDisplay } from "./_lib/api";

export default async function NotFound(): Promise<ReactNode> {
  const t = notFoundTexts[(await getDisplay()).locale];
  return (
    <div className="card stack mx-auto mt-8 w-full max-w-lg">
      <PageHeader title={t.title} lead={t.help} />
      <Link href="/" className="button primary self-start">
        {t.toConfigurator}
      </Link>
    </div>
  );
}

import type { ReactNode } from "react";
import { Link } from "./_components/link";
import { PageHeader } from "./_components/page-header";
import { shellTexts } from "./_components/shell/texts";
import { getDisplay } from "./_lib/api";

export default async function NotFound(): Promise<ReactNode> {
  const t = shellTexts[(await getDisplay()).locale];
  return (
    <div className="card stack mx-auto mt-8 w-full max-w-lg">
      <PageHeader title={t.notFoundTitle} lead={t.notFoundHelp} />
      <Link href="/" className="button primary self-start">
        {t.toConfigurator}
      </Link>
    </div>
  );
}

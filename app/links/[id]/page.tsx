import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { PageHeader } from "../../_components/page-header";
import { SharePanel } from "../../_components/share/share-panel";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, titled } from "../../_lib/page";

export const generateMetadata = titled((locale) => shareTexts[locale].share);

export default async function LinkPage({ params }: PageProps<{ id: string }>): Promise<ReactNode> {
  const { id } = await params;
  const [link, { timeZone }] = await load((api) => Promise.all([api.share.get({ id }), api.seller.brand()]));
  const { locale } = await getDisplay();
  const t = shareTexts[locale];
  return (
    <>
      <PageHeader title={link.name} lead={t.subject(link.nutCode)} back={{ href: "/links", label: t.allLinks }} />
      <div className="card max-w-4xl">
        <SharePanel link={link} locale={locale} timeZone={timeZone} />
      </div>
    </>
  );
}

import type { ReactNode } from "react";
import { sellerTexts } from "@/lib/seller/texts";
import { Link } from "../_components/link";
import { Notice } from "../_components/status";
import { getDisplay, load } from "../_lib/api";
import { outboxTexts } from "./mail/texts";

/** What the installation still lacks, or has wrong. */
export async function AdminNotices(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const [mail, seller] = await load((api) => Promise.all([api.seller.mailStatus(), api.seller.get()]));
  const t = outboxTexts[locale];
  return (
    <>
      {mail.isFailing && (
        <Notice tone="fail">
          {t.failing} <Link href="/admin/mail">{t.seeWhy}</Link>
        </Notice>
      )}
      {mail.folder && (
        <Notice tone="warn">
          {t.noServer} <code className="wrap-anywhere">{mail.folder}</code>
        </Notice>
      )}
      {seller.taxId === "" && !seller.isSample && (
        <Notice tone="info">
          {sellerTexts[locale].notSetUp} <Link href="/admin/seller">{sellerTexts[locale].setUp}</Link>
        </Notice>
      )}
    </>
  );
}

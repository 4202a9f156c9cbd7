import type { ReactNode } from "react";
import { lookTexts } from "@/lib/seller/look.texts";
import { getDisplay, load } from "../_lib/api";
import { PageHeader } from "./page-header";

export async function LegalPage({ name }: { name: "privacyNotice" | "termsOfSale" }): Promise<ReactNode> {
  const [{ locale }, text] = await Promise.all([getDisplay(), load((api) => api.seller.legalText({ name }))]);
  return (
    <div className="stack mx-auto w-full max-w-3xl gap-5">
      <PageHeader title={lookTexts[locale][name].label} />
      <p className="card user-text leading-relaxed">{text}</p>
    </div>
  );
}

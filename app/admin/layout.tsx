import type { ReactNode } from "react";
import { Tabs } from "../_components/shell/tabs";
import { shellTexts } from "../_components/shell/texts";
import { getDisplay } from "../_lib/api";
import { AdminNotices } from "./notices";

const SECTIONS = ["catalog", "prices", "people", "seller", "mail", "security", "audit"] as const;

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = shellTexts[(await getDisplay()).locale];
  const tabs = SECTIONS.map((section) => ({ href: `/admin/${section}`, label: t[section] }));
  return (
    <>
      <Tabs label={t.admin} tabs={tabs} className="-mt-4 border-b border-line" />
      <AdminNotices />
      {children}
    </>
  );
}

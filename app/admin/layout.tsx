import type { ReactNode } from "react";
import { Tabs } from "../_components/shell/tabs";
import { shellTexts } from "../_components/shell/texts";
import { getDisplay } from "../_lib/api";
import { AdminNotices } from "./notices";

const SECTIONS = [
  "catalog",
  "prices",
  "availability",
  "people",
  "seller",
  "mail",
  "webhooks",
  "security",
  "audit",
] as const;

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = shellTexts[(await getDisplay()).locale];
  const home = { href: "/admin", label: t.home, section: "/admin/home" };
  const tabs = [home, ...SECTIONS.map((section) => ({ href: `/admin/${section}`, label: t[section] }))];
  return (
    <>
      <Tabs label={t.admin} tabs={tabs} className="-mt-4 border-b border-line" />
      <AdminNotices />
      {children}
    </>
  );
}

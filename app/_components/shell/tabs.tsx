"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../link";

export interface Tab {
  href: string;
  label: string;
  /** The start of the paths that belong to this tab, where that is not its own. */
  section?: string;
}

export function Tabs({ label, tabs, className = "" }: { label: string; tabs: Tab[]; className?: string }): ReactNode {
  const path = usePathname();
  const isCurrent = ({ href, section = href }: Tab): boolean => path === href || `${path}/`.startsWith(`${section}/`);
  return (
    <nav aria-label={label} className={`tabs ${className}`}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={isCurrent(tab) ? "page" : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

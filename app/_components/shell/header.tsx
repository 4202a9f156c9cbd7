"use client";

import type { ReactNode } from "react";
import { isStaff, type Role } from "@/lib/accounts/roles";
import type { Display } from "@/lib/quantities/units";
import type { ApiOutput } from "@/server/trpc/router";
import { signOutAction } from "../../account/sign-out";
import { Icon } from "../icon";
import { Link } from "../link";
import { FramedField } from "./embedded";
import { Menu } from "./menu";
import { chooseLanguage } from "./preference-actions";
import { SignInLink } from "./sign-in-link";
import { type Tab, Tabs } from "./tabs";
import { shellTexts } from "./texts";
import { UnitsMenu } from "./units-menu";

type Texts = (typeof shellTexts)["en"];

/** Tabs for a customer. Staff work at the desk, and find theirs in the account's menu. */
function ownLists(t: Texts): Tab[] {
  return [
    { href: "/configurations", label: t.configurations },
    { href: "/quotes", label: t.quotes },
  ];
}

function tabsFor(role: Role | undefined, t: Texts): Tab[] {
  const tabs: Tab[] = [
    { href: "/", label: t.configurator, section: "/report" },
    { href: "/quick", label: t.quick },
    { href: "/catalog", label: t.catalog },
    { href: "/replacement", label: t.replacement },
  ];
  if (!role) return tabs;
  tabs.push(...(isStaff(role) ? [{ href: "/desk", label: t.desk }] : ownLists(t)));
  if (role === "admin") tabs.push({ href: "/admin", label: t.admin });
  return tabs;
}

function AccountMenu({ name, role, t }: { name: string; role: Role; t: Texts }): ReactNode {
  const summary = (
    <>
      <Icon name="user" />
      <span className="max-w-32 truncate max-sm:sr-only">{name}</span>
    </>
  );
  return (
    <Menu summary={summary}>
      <Link href="/account">{t.account}</Link>
      {isStaff(role) &&
        ownLists(t).map(({ href, label }) => (
          <Link key={href} href={href}>
            {label}
          </Link>
        ))}
      <Link href="/links">{t.links}</Link>
      <form action={signOutAction}>
        <button className="button w-full">{t.signOut}</button>
      </form>
    </Menu>
  );
}

interface HeaderProps {
  me: { name: string; role: Role } | null;
  brand: ApiOutput["seller"]["brand"];
  display: Display;
}

export function Header({ me, brand, display }: HeaderProps): ReactNode {
  const t = shellTexts[display.locale];
  const otherLocale = display.locale === "en" ? "pt-BR" : "en";
  return (
    <header className="border-b border-line bg-white">
      {brand.isSample && (
        <p data-tone="warn" className="px-4 py-1 text-center text-xs font-medium">
          {t.sample}
        </p>
      )}
      <div className="page-width flex flex-wrap items-center gap-x-4">
        <Link
          href="/"
          className="brand flex h-12 min-w-0 max-xl:flex-wrap items-center gap-x-2 gap-y-8 overflow-hidden py-2.5 text-base font-semibold text-ink no-underline max-xl:flex-1 xl:max-w-96"
        >
          <img src={brand.logoUrl ?? "/icon.svg"} alt="" className="h-7 max-w-28 object-contain" />
          {/* Beside a logo that leaves it no room, it wraps out of sight. */}
          <span className="grow truncate max-xl:basis-20">{brand.name || "Fuso"}</span>
        </Link>
        <Tabs
          label={t.mainNavigation}
          tabs={tabsFor(me?.role, t)}
          className="max-xl:order-last max-sm:-mx-1.5 sm:max-xl:-mx-2.5 max-xl:w-full max-xl:grow xl:flex-1"
        />
        <div className="relative ml-auto flex items-center gap-1 print:hidden">
          <UnitsMenu display={display} />
          <form action={chooseLanguage}>
            <FramedField />
            <button name="locale" value={otherLocale} lang={otherLocale} className="button quiet">
              {t.otherLanguage}
            </button>
          </form>
          {me ? <AccountMenu {...me} t={t} /> : <SignInLink label={t.signIn} />}
        </div>
      </div>
    </header>
  );
}

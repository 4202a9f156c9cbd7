import type { ReactNode } from "react";
import { availabilityTexts } from "@/lib/availability/texts";
import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import { lookTexts } from "@/lib/seller/look.texts";
import type { Checklist } from "@/server/setup/checklist";
import { Link } from "../_components/link";
import { PageHeader } from "../_components/page-header";
import { Badge } from "../_components/status";
import { getBrand, getDisplay, load } from "../_lib/api";
import { titled } from "../_lib/page";
import { lastBackupText } from "./security/backup/texts";
import { homeTexts } from "./texts";
import { webhookTexts } from "./webhooks/texts";

export const generateMetadata = titled((locale) => homeTexts[locale].title);

const PAGES: Record<keyof Checklist, string> = {
  company: "/admin/seller",
  brands: "/admin/brands",
  prices: "/admin/prices",
  mail: "/admin/mail",
  team: "/admin/people",
  backup: "/admin/security/backup",
  security: "/admin/security",
};
const STEPS = Object.keys(PAGES) as (keyof Checklist)[];

function statesOf(checklist: Checklist, locale: Locale, timeZone: string): Record<keyof Checklist, string> {
  const { company, brands, prices, mail, team, backup, security } = checklist;
  const t = homeTexts[locale];
  return {
    company: !company.hasDetails ? t.noDetails : company.hasLogo ? t.company : t.noLogo,
    brands: t.brands(new Intl.ListFormat(locale).format(brands.names)),
    prices: t.prices(formatNumber(prices.pricedNuts, locale), formatNumber(prices.nuts, locale)),
    mail: t.mail[mail.state],
    team: t.team(team.staff),
    backup: lastBackupText(backup.lastAt, locale, timeZone),
    security: security.isReviewed ? t.warnings(security.warnings) : t.unreviewed,
  };
}

export default async function AdminHome(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const [checklist, { timeZone }] = await Promise.all([load((api) => api.setup.checklist()), getBrand()]);
  const t = homeTexts[locale];
  const states = statesOf(checklist, locale, timeZone);
  return (
    <>
      <PageHeader
        title={t.title}
        lead={t.progress(STEPS.filter((step) => checklist[step].isDone).length, STEPS.length)}
      />
      <ol className="card max-w-3xl divide-y divide-line py-1">
        {STEPS.map((step) => (
          <li key={step} className="flex items-center justify-between gap-4 py-3">
            <div className="min-w-0">
              <Link href={PAGES[step]} className="font-semibold">
                {t.steps[step]}
              </Link>
              <p className="text-muted">{states[step]}</p>
            </div>
            <Badge tone={checklist[step].isDone ? "pass" : "neutral"}>{checklist[step].isDone ? t.done : t.toDo}</Badge>
          </li>
        ))}
      </ol>
      <p className="row gap-x-4">
        <span className="text-muted">{t.more}:</span>
        <Link href="/admin/seller/look">{lookTexts[locale].title}</Link>
        <Link href="/admin/availability">{availabilityTexts[locale].title}</Link>
        <Link href="/admin/webhooks">{webhookTexts[locale].title}</Link>
      </p>
    </>
  );
}

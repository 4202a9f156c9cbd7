import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import { Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Badge } from "../_components/status";
import { load } from "../_lib/api";
import { endSessionAction, signOutEverywhereAction } from "./actions";
import { myAccountTexts } from "./texts";

export async function Sessions({ locale }: { locale: Locale }): Promise<ReactNode> {
  const [sessions, { timeZone }] = await load((api) => Promise.all([api.account.sessions(), api.seller.brand()]));
  const t = myAccountTexts[locale];
  return (
    <section className="card stack">
      <h2>{t.sessions}</h2>
      <p className="text-muted">{t.sessionsLead}</p>
      <ul className="stack gap-2">
        {sessions.map(({ id, device, address, lastSeenAt, isCurrent }) => {
          const name = [device || t.unknownDevice, address].filter(Boolean).join(" · ");
          return (
            <li key={id} className="flex items-center justify-between gap-3 border-b border-line pb-2">
              <div className="min-w-0 wrap-anywhere">
                {name}
                <p className="help">{t.lastSeen(formatInstant(lastSeenAt, locale, timeZone))}</p>
              </div>
              {isCurrent ? (
                <Badge tone="pass">{t.thisDevice}</Badge>
              ) : (
                <Form action={endSessionAction} hidden={{ id }}>
                  <Submit className="button small" aria-label={`${t.endSession}: ${name}`}>
                    {t.endSession}
                  </Submit>
                </Form>
              )}
            </li>
          );
        })}
      </ul>
      <Form action={signOutEverywhereAction}>
        <Submit className="button self-start">{t.signOutEverywhere}</Submit>
      </Form>
    </section>
  );
}

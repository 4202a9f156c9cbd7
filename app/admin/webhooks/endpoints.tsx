import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { EVENT_NAMES, WEBHOOK_EVENTS } from "@/lib/webhooks/events";
import { Checkbox, Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { ShownOnce } from "../../_components/form/shown-once";
import { load } from "../../_lib/api";
import { createWebhookAction, deleteWebhookAction, testWebhookAction } from "./actions";
import { webhookTexts } from "./texts";

export async function Endpoints({ locale }: { locale: Locale }): Promise<ReactNode> {
  const endpoints = await load((api) => api.webhook.list());
  const t = webhookTexts[locale];
  return (
    <div className="grid items-start gap-5 md:grid-cols-2">
      <section className="card stack min-w-0">
        <h2>{t.endpoints}</h2>
        {endpoints.length === 0 && <p className="text-muted">{t.noEndpoints}</p>}
        {endpoints.map(({ id, url, events }) => (
          <div key={id} className="stack gap-2 border-t border-line pt-3">
            <div>
              <p className="font-semibold wrap-anywhere">{url}</p>
              <p className="help">{events?.map((event) => EVENT_NAMES[event][locale]).join(", ") ?? t.allEvents}</p>
            </div>
            <Form action={testWebhookAction} hidden={{ id }} className="stack gap-2">
              <Submit className="button small self-start" aria-label={`${t.test}: ${url}`}>
                {t.test}
              </Submit>
            </Form>
            <details>
              <summary className="help cursor-pointer">{t.delete}</summary>
              <Form action={deleteWebhookAction} hidden={{ id }} className="stack gap-2 pt-2">
                <p className="help">{t.deleteLead}</p>
                <Submit className="button small danger self-start">{t.deleteNow}</Submit>
              </Form>
            </details>
          </div>
        ))}
      </section>
      <section className="card stack min-w-0">
        <h2>{t.add}</h2>
        <Form action={createWebhookAction} clearWhenDone>
          <Field name="url" type="url" label={t.url} placeholder="https://" autoComplete="off" required />
          <fieldset className="grid gap-2 sm:grid-cols-2">
            <legend className="mb-2 font-medium">{t.events}</legend>
            {WEBHOOK_EVENTS.map((event) => (
              <Checkbox key={event} name={event} label={EVENT_NAMES[event][locale]} defaultChecked />
            ))}
          </fieldset>
          <Submit>{t.add}</Submit>
          <ShownOnce label={t.copyNow} />
        </Form>
      </section>
    </div>
  );
}

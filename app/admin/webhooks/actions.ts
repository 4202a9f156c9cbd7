"use server";

import { WEBHOOK_EVENTS } from "@/lib/webhooks/events";
import type { FormState } from "../../_lib/form-state";
import { submit } from "../../_lib/submit";
import { webhookTexts } from "./texts";

export async function createWebhookAction(_: FormState, data: FormData): Promise<FormState> {
  let secret: string | undefined;
  const state = await submit(data, async ({ api, text, checked }) => {
    const ticked = WEBHOOK_EVENTS.filter(checked);
    const events = ticked.length === WEBHOOK_EVENTS.length ? undefined : ticked;
    secret = (await api.webhook.create({ url: text("url"), events })).secret;
  });
  return { ...state, secret };
}

export async function testWebhookAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text, locale }) =>
    api.webhook.test({ id: text("id") }).then(() => webhookTexts[locale].tested),
  );
}

export async function deleteWebhookAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.webhook.delete({ id: text("id") }));
}

export async function redeliverAction(_: FormState, data: FormData): Promise<FormState> {
  return submit(data, ({ api, text }) => api.webhook.redeliver({ id: text("id") }));
}

import { listInput } from "@/lib/input/paging";
import { listDeliveries, redeliver } from "../../webhooks/deliveries";
import {
  createWebhook,
  createWebhookInput,
  deleteWebhook,
  listWebhooks,
  testWebhook,
  webhookInput,
} from "../../webhooks/endpoints";
import { adminProcedure, router } from "../procedures";

export const webhookRouter = router({
  list: adminProcedure.query(({ ctx }) => listWebhooks(ctx)),
  create: adminProcedure.input(createWebhookInput).mutation(({ ctx, input }) => createWebhook(ctx, input)),
  delete: adminProcedure.input(webhookInput).mutation(({ ctx, input }) => deleteWebhook(ctx, input.id)),
  test: adminProcedure.input(webhookInput).mutation(({ ctx, input }) => testWebhook(ctx, input.id)),
  deliveries: adminProcedure.input(listInput.prefault({})).query(({ ctx, input }) => listDeliveries(ctx, input)),
  redeliver: adminProcedure.input(webhookInput).mutation(({ ctx, input }) => redeliver(ctx, input.id)),
});

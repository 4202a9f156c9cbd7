import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { router } from "./procedures";
import { accountRouter } from "./routers/account";
import { apiKeyRouter } from "./routers/api-key";
import { auditRouter } from "./routers/audit";
import { availabilityRouter } from "./routers/availability";
import { catalogRouter } from "./routers/catalog";
import { configurationRouter } from "./routers/configuration";
import { customerRouter } from "./routers/customer";
import { deskRouter } from "./routers/desk";
import { draftRouter } from "./routers/draft";
import { fileRouter } from "./routers/file";
import { finderRouter } from "./routers/finder";
import { healthRouter } from "./routers/health";
import { partRouter } from "./routers/part";
import { peopleRouter } from "./routers/people";
import { priceRouter } from "./routers/price";
import { quoteRouter } from "./routers/quote";
import { securityRouter } from "./routers/security";
import { sellerRouter } from "./routers/seller";
import { backupRouter, setupRouter } from "./routers/setup";
import { shareRouter } from "./routers/share";
import { sizingRouter } from "./routers/sizing";
import { tableRouter } from "./routers/table";
import { webhookRouter } from "./routers/webhook";

export const appRouter = router({
  account: accountRouter,
  apiKey: apiKeyRouter,
  audit: auditRouter,
  availability: availabilityRouter,
  backup: backupRouter,
  catalog: catalogRouter,
  configuration: configurationRouter,
  customer: customerRouter,
  desk: deskRouter,
  draft: draftRouter,
  file: fileRouter,
  finder: finderRouter,
  health: healthRouter,
  part: partRouter,
  people: peopleRouter,
  price: priceRouter,
  quote: quoteRouter,
  security: securityRouter,
  seller: sellerRouter,
  setup: setupRouter,
  share: shareRouter,
  sizing: sizingRouter,
  table: tableRouter,
  webhook: webhookRouter,
});

export type AppRouter = typeof appRouter;
export type Api = ReturnType<AppRouter["createCaller"]>;
export type ApiInput = inferRouterInputs<AppRouter>;
export type ApiOutput = inferRouterOutputs<AppRouter>;

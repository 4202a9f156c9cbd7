import { createTRPCClient, httpLink } from "@trpc/client";
import type { AppRouter } from "@/server/trpc/router";

/** The procedures, for a control that reads as the user types. Changes go through a form's action. */
export const browserApi = createTRPCClient<AppRouter>({ links: [httpLink({ url: "/api/trpc" })] });

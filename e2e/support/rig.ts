import { test as base } from "@playwright/test";
import { clusterUrl, openCluster } from "@/db/embedded/cluster";
import { ensureRunning, shutDown } from "@/db/embedded/postmaster";
import type { Role } from "@/lib/accounts/roles";
import { createUser } from "@/test/support/database";
import { temporaryFolder } from "@/test/support/postgres";
import { withDatabase } from ".";
import { apiOf, signInRequest } from "./client";
import { spawnFuso, startFuso } from "./fuso";

function createRig(playwright, undo: (() => unknown)[]) {
  function folder() {
    const { path, remove } = temporaryFolder();
    undo.unshift(remove);
    return path;
  }
  function tracked<T extends { stop: () => unknown }>(started: T) {
    undo.unshift(() => started.stop());
    return started;
  }

  return {
    folder,
    tracked,
    start: async (env: Record<string, string>, options?: string[]) => tracked(await startFuso({ env }, options)),
    spawn: (args: string[], env: Record<string, string>) => tracked(spawnFuso(args, { env })),

    /** A PostgreSQL that Fuso does not manage, with a database whose owner is no superuser. */
    async externalPostgres() {
      const cluster = await openCluster(folder(), false);
      const port = await ensureRunning(cluster);
      const postgres = tracked({ stop: () => shutDown(cluster), restart: () => ensureRunning(cluster, port) });
      await withDatabase(
        async ({ $client: sql }) => {
          await sql`create role shop login password 'shop-password'`;
          await sql`create database shop owner shop`;
        },
        clusterUrl(cluster, port),
      );
      return { ...postgres, url: `postgres://shop:shop-password@127.0.0.1:${port}/shop` };
    },

    /** A new user, signed in at `url`. Cookies ignore ports, so they go to every instance. */
    async client(role: Role, url: string, databaseUrl: string) {
      const request = await playwright.request.newContext();
      undo.unshift(() => request.dispose());
      const user = await withDatabase((db) => createUser(db, role), databaseUrl);
      await signInRequest(request, user, url);
      return { user, request, at: (base: string) => apiOf(request, base) };
    },
  };
}

/** For tests that need servers of their own. Whatever the rig starts is stopped after the test. */
export const test = base.extend<{ rig: ReturnType<typeof createRig> }>({
  async rig({ playwright }, use) {
    const undo: (() => unknown)[] = [];
    await use(createRig(playwright, undo));
    for (const step of undo) await step();
  },
});

export function query(databaseUrl: string, text: string) {
  return withDatabase(async (db) => [...(await db.$client.unsafe(text))], databaseUrl);
}

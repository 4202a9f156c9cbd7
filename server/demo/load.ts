import { sql } from "drizzle-orm";
import type { Database, Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { DEFAULT_LOCALE } from "@/lib/i18n";
import { DAY_MS } from "@/lib/i18n/dates";
import type { Actor, UserContext } from "../request/context";
import { Refusal } from "../request/refusal";
import { readBrand } from "../seller/brand";
import { writeSeller } from "../seller/settings";
import { type Api, appRouter } from "../trpc/router";
import { type Day, playDesk } from "./desk";
import { sampleKey, samplePerson } from "./people";
import { playPhoneOrders } from "./phone";
import { publishSamplePrices } from "./prices";
import { SAMPLE_SELLER, sampleLogo } from "./seller";

function contextOf(db: Database, actor: Actor, now: Date): UserContext {
  return { db, actor, now, locale: DEFAULT_LOCALE, clientAddress: "demo", currentActor: () => Promise.resolve(actor) };
}

async function load(db: Database, today: Date): Promise<string[]> {
  const { isSample: isLoaded } = await readBrand(db);
  if (!isLoaded && (await db.$count(users)) > 0) {
    throw new Refusal("conflict", "This database has accounts of its own, so the samples were not loaded.");
  }
  const customer = await samplePerson(db, "customer", today);
  const sales = await samplePerson(db, "sales", today);
  const admin = await samplePerson(db, "admin", today);
  const apiOf = (actor: Actor, now: Date): Api => appRouter.createCaller(contextOf(db, actor, now));

  if (!isLoaded) {
    await writeSeller(db, SAMPLE_SELLER);
    await apiOf(admin, today).seller.setLogo({ logo: await sampleLogo() });
    await publishSamplePrices(contextOf(db, admin, new Date(today.getTime() - 35 * DAY_MS)));
    const { nuts } = await apiOf(admin, today).catalog.list();
    const items = nuts.map(({ code }, index) => ({
      code,
      inStock: index % 3 === 0,
      daysToDeliver: index % 3 === 0 ? 2 : 15,
    }));
    await apiOf(admin, today).availability.set({ items });
    const day: Day = (daysAgo) => {
      const now = new Date(today.getTime() - daysAgo * DAY_MS);
      return { customer: apiOf(customer, now), sales: apiOf(sales, now), now };
    };
    await playDesk(day);
    await playPhoneOrders(day);
  }

  const [link] = (await apiOf(sales, today).share.list()).rows;
  return [
    "Demo: the seller, people, prices, stock and quotes are samples. These passwords are new at every start:",
    ...[customer, sales, admin].map(
      ({ role, email, password }) => `  ${role.padEnd(10)}${email.padEnd(22)}${password}`,
    ),
    `A read-only API key of sales, also new: ${await sampleKey(db, sales)}`,
    ...(link ? [`A link shared by sales: ${link.url}`] : []),
  ];
}

/** Loads the samples the first time, all or nothing, and keeps what visitors did since. Returns the lines to print. */
export function loadDemo(db: Database): Promise<string[]> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fuso demo'))`);
    // It stands in for the database, so the use cases' own transactions become savepoints of this one.
    return load(tx as Queryable as Database, new Date());
  });
}

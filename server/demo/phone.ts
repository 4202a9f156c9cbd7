import { addDays, dayIn } from "@/lib/i18n/dates";
import type { ItemSource } from "@/lib/quote/item";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import type { Api, ApiInput } from "../trpc/router";
import type { Day } from "./desk";

type Order = ApiInput["desk"]["phoneOrder"];
type Line = ItemSource & Omit<Order["lines"][number], "name" | "choice" | "part">;

const NUT = { part: { kind: "nut", code: "BF.25.05" } } as const;
const SHAFT = { part: { kind: "shaft", code: "BF.25.05", lengthMm: 1200, grade: "C7" } } as const;
const UNIT = { part: { kind: "supportUnit", code: "BK20" } } as const;

/** At the price list's prices, as the order's screen proposes them. */
async function order(sales: Api, lines: Line[], rest: Partial<Order>): Promise<{ id: string; revision: number }> {
  const priced = await Promise.all(
    lines.map(async (line) => ({ line, ...(await sales.desk.priceItem({ choice: line.choice, part: line.part })) })),
  );
  const { id } = await sales.desk.phoneOrder({
    lines: priced.map(({ line, name, listed }) => ({ ...line, name, leadTimeDays: listed?.leadTimeDays ?? null })),
    unitPricesCents: priced.map(({ listed }) => listed?.unitPriceCents ?? null),
    remarks: "Proposta de exemplo, com preços inventados.",
    ...rest,
  });
  return { id, revision: 1 };
}

/** Orders by phone, from customers with no account: one won by link, one lost, and one about to expire. */
export async function playPhoneOrders(day: Day): Promise<void> {
  const today = dayIn(DEFAULT_SELLER.timeZone, day(0).now);
  const { id } = await day(14).sales.customer.save({
    company: "Usinagem de Exemplo Ltda.",
    address: "Travessa de Exemplo, 300\nJoinville, SC",
    paymentTerms: "28 e 56 dias (exemplo)",
    discountPercent: 3,
    contacts: [{ name: "Manutenção de exemplo", phone: "(47) 0000-0003" }],
  });
  const contactId = (await day(14).sales.customer.get({ id })).contacts[0]?.id;

  const won = await order(
    day(13).sales,
    [
      { ...NUT, quantity: 2 },
      { ...SHAFT, quantity: 1 },
    ],
    { contactId },
  );
  const token = (await day(13).sales.quote.approvalLink(won)).url.split("/").at(-1) ?? "";
  await day(12).sales.quote.acceptByLink({
    token,
    revision: 1,
    name: "Compras de exemplo",
    purchaseOrder: "EXEMPLO-4501",
  });
  const contentBase64 = Buffer.from("Ordem de compra de exemplo.\n").toString("base64");
  await day(12).sales.quote.attach({ id: won.id, name: "ordem-de-compra-exemplo.txt", contentBase64 });

  const contact = { name: "Oficina de exemplo", phone: "(31) 0000-0004" };
  const lost = await order(day(9).sales, [{ ...UNIT, quantity: 4 }], { contact });
  await day(8).sales.quote.record({
    ...lost,
    outcome: "declined",
    cause: "leadTime",
    reason: "Exemplo: precisava para a mesma semana.",
  });

  const open = await order(
    day(4).sales,
    [
      { ...NUT, quantity: 2, discountPercent: 5 },
      { ...SHAFT, quantity: 2 },
      { part: { ...SHAFT.part, grade: "C5" }, quantity: 2, alternativeTo: 2 },
      { ...UNIT, quantity: 2, taxRates: { "IPI (exemplo)": 8 } },
    ],
    { contactId, freightCents: 12_000, validUntil: addDays(today, 2) },
  );
  await day(4).sales.desk.followUp({ id: open.id, on: today });
}

import { addDays, dayIn } from "@/lib/i18n/dates";
import { PRESETS } from "@/lib/link/presets";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import type { ApplicationInput } from "@/lib/sizing/application";
import type { Api, ApiInput } from "../trpc/router";

/** The procedures as the sample people call them, so many days ago. */
export type Day = (daysAgo: number) => { customer: Api; sales: Api; now: Date };

async function save(api: Api, name: string, application: ApplicationInput): Promise<string> {
  const { recommended } = await api.sizing.select({ application, limit: 1 });
  const { id } = await api.configuration.save({ name: `${name} (exemplo)`, application, nutCode: recommended ?? "" });
  return id;
}

async function request({ customer }: ReturnType<Day>, message: string, ...configurationIds: string[]): Promise<string> {
  const lines = configurationIds.map((configurationId) => ({ configurationId, quantity: 2 }));
  return (await customer.quote.request({ lines, message: `Exemplo: ${message}` })).id;
}

/** At the price list's prices, as the editor proposes them. */
async function issue(
  { sales, now }: ReturnType<Day>,
  id: string,
  changes: Partial<ApiInput["quote"]["issue"]> = {},
): Promise<void> {
  const { lines } = await sales.quote.editor({ id });
  await sales.quote.issue({
    id,
    lines: lines.map(({ name, choice, quantity, leadTimeDays }) => ({ name, choice, quantity, leadTimeDays })),
    unitPricesCents: lines.map(({ unitPriceCents }) => unitPriceCents ?? NaN),
    validUntil: addDays(dayIn(DEFAULT_SELLER.timeZone, now), DEFAULT_SELLER.validityDays),
    remarks: "Proposta de exemplo, com preços inventados.",
    ...changes,
  });
}

/** A month at the desk: a quote in each state that a visitor should see, and a link from sales. */
export async function playDesk(day: Day): Promise<void> {
  const table = await save(day(34).customer, "Mesa horizontal", PRESETS.obrHorizontal);
  const lift = await save(day(33).customer, "Elevador", PRESETS.obrVertical);
  const router = await save(day(32).customer, "Router CNC, eixo X", PRESETS.cncRouter);
  const press = await save(day(31).customer, "Prensa", PRESETS.press);

  const expired = await request(day(30), "estudo para o próximo ano.", press);
  await issue(day(29), expired);

  const accepted = await request(day(20), "reforma de duas máquinas.", table, lift);
  await issue(day(19), accepted);
  await day(18).customer.quote.requestChanges({
    id: accepted,
    revision: 1,
    text: "Exemplo: há desconto, com o frete incluído?",
  });
  await day(17).sales.quote.note({ id: accepted, text: "Exemplo de anotação interna: desconto de 5 % aprovado." });
  await issue(day(16), accepted, { discountPercent: 5, freight: "CIF" });
  await day(15).customer.quote.accept({ id: accepted, revision: 2, purchaseOrder: "EXEMPLO-123" });

  const declined = await request(day(12), "peça de reposição.", lift);
  await issue(day(11), declined);
  await day(10).customer.quote.decline({
    id: declined,
    revision: 1,
    cause: "postponed",
    text: "Exemplo: o projeto foi adiado.",
  });

  const changing = await request(day(7), "protótipo.", router);
  await issue(day(6), changing);
  await day(5).customer.quote.requestChanges({
    id: changing,
    revision: 1,
    text: "Exemplo: precisamos de quatro peças.",
  });

  const open = await request(day(3), "cotar com embalagem para transporte.", table, router);
  await issue(day(2), open, {
    freeLines: [{ description: "Caixa de madeira (exemplo)", quantity: 1, unitPriceCents: 15_000 }],
  });

  await request(day(1), "qual é o prazo de entrega?", press);
  const { sales } = day(0);
  await sales.configuration.share({ id: await save(sales, "Sugestão para router CNC", PRESETS.cncRouter) });
}

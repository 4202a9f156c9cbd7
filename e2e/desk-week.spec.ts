import { addDays, dayIn } from "@/lib/i18n/dates";
import { pdfText } from "@/test/support/pdf";
import { apiOf, expect, expectAccessible, signInAs, waitForMail } from "./support";
import { signInRequest } from "./support/client";
import { embeddedUrl } from "./support/fuso";
import { test } from "./support/rig";

const main = (page) => page.getByRole("main");
const press = (page, name) => main(page).getByRole("button", { name, exact: true }).click();
const follow = (page, name) => main(page).getByRole("link", { name, exact: true }).click();
const field = (page, label) =>
  main(page).getByLabel(label, { exact: true }).and(page.locator("input, select, textarea"));
const unfold = (page, name) => main(page).locator("summary", { hasText: name }).first().click();
const figure = (page, label) => main(page).locator(`dt:text-is("${label}") + dd`).last();

const TODAY = dayIn("America/Sao_Paulo", new Date());
const PRICES = "code,price,shaft_c7_per_m,shaft_c5_per_m,lead_time_days\nBF.25.05,400,300,900,10\nBK20,250,,,5";

async function keys(page, ...presses) {
  for (const key of presses)
    await (/^[A-Z][a-z]+([A-Z][a-z]+)?$/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
}

/** Types into the focused field, waits for its suggestion, and takes it. */
async function take(page, typed, suggestion) {
  await page.keyboard.type(typed);
  await expect(page.getByRole("listbox").getByRole("option").first()).toContainText(suggestion);
  await page.keyboard.press("Enter");
}

// It has a server of its own, with no SMTP server, so that the day and the month hold this week alone.
test("a week at the desk, from a phone call to the month's page", async ({ rig, browser }) => {
  test.setTimeout(240_000);
  const dataDir = rig.folder();
  const { url: baseURL } = await rig.start({ FUSO_DATA_DIR: dataDir });
  const newPage = async () => (await browser.newContext({ baseURL })).newPage();
  const [desk, buyer] = [await newPage(), await newPage()];
  const { user, at } = await rig.client("admin", baseURL, embeddedUrl(dataDir));
  const admin = at(baseURL);
  const publishPrices = async (rows) => {
    await admin.table.import.mutate({ table: "prices", contentBase64: btoa(rows) });
    const { revision } = await admin.draft.review.query({ book: "prices" });
    await admin.draft.publish.mutate({ book: "prices", revision, note: "Sample" });
  };
  await publishPrices(PRICES);
  await signInRequest(desk.request, user);

  await test.step("a phone order, by keyboard, from a customer with no e-mail", async () => {
    await desk.goto("/desk");
    await expect(desk.getByText("Nada pendente para hoje")).toBeVisible();
    await follow(desk, "Novo orçamento");
    await expect(field(desk, "Cliente")).toBeFocused();
    await take(desk, "(47) 99999-0000", "Cadastrar um cliente novo");
    await expect(field(desk, "Nome")).toBeFocused();
    await keys(desk, "Manutenção de exemplo", "Tab", "Usinagem de Exemplo", ...Array(5).fill("Tab"));

    await take(desk, "bf2505", /R\$\s400,00.*10 dias/);
    await keys(desk, "Tab", "2", "Enter");
    await expect(desk.getByRole("heading", { name: "1. Castanha BF.25.05" })).toBeVisible();
    for (const [position, grade] of [
      [2, []],
      [3, ["ArrowDown"]],
    ]) {
      await take(desk, "bf2505", "BF.25.05");
      await keys(desk, "ArrowDown", "Tab", "1,5 m", "Tab", ...grade, "Tab", "Enter");
      await expect(desk.getByRole("heading", { name: new RegExp(`${position}. Fuso 25.*1.500 mm`) })).toBeVisible();
    }
    // An alternative whose main line is removed must not become one to the line before.
    for (const position of [4, 5]) {
      await take(desk, "bf2505", "BF.25.05");
      await keys(desk, "Tab", "1", "Enter");
      await expect(desk.getByRole("heading", { name: `${position}. Castanha BF.25.05` })).toBeVisible();
    }
    await field(desk, "Alternativa ao item anterior").last().check();
    const removeFourth = main(desk)
      .getByRole("button", { name: /^Remover/ })
      .nth(3);
    await removeFourth.click();
    await expect(field(desk, "Alternativa ao item anterior").last()).not.toBeChecked();
    await removeFourth.click();
    await field(desk, "Alternativa ao item anterior").last().check();
    await field(desk, "Desconto do item 1").fill("10");
    await unfold(desk, "NCM e impostos");
    await field(desk, "NCM do item").first().fill("8483.40.90");
    await unfold(desk, "Condições");
    await field(desk, "Valor do frete").fill("80");
    await field(desk, "Válido até").fill(addDays(TODAY, 2));
    // 2 × 400 less 10 %, 1.5 m at 300, and the freight.
    await expect(figure(desk, "Total")).toHaveText("R$ 1.250,00");
    await expectAccessible(desk);
    await main(desk).getByRole("button", { name: "Emitir o orçamento" }).press("Enter");
    await expect(desk.getByText("Nenhum e-mail foi enviado")).toBeVisible({ timeout: 60_000 });
  });

  const quoteUrl = desk.url();
  const whatsApp = new URL(await desk.getByRole("link", { name: "Enviar por WhatsApp" }).getAttribute("href"));
  expect(whatsApp.pathname).toBe("/5547999990000");
  const link = whatsApp.searchParams.get("text").split(" ").at(-1);

  await test.step("it is about to expire and is extended in one step, which the buyer's open page cannot miss", async () => {
    await field(desk, "Nota interna").fill("Margem apertada");
    await press(desk, "Salvar nota");
    await field(desk, "Retornar ao cliente em").fill(TODAY);
    await press(desk, "Agendar");
    await expect(desk.getByText("Retorno agendado.")).toBeVisible();
    await buyer.goto(link);
    expect(await buyer.content()).not.toContain("Margem apertada");

    await desk.goto("/desk");
    await expect(desk.getByRole("region", { name: "Retornos a fazer" })).toContainText("Usinagem de Exemplo");
    await expectAccessible(desk);
    await desk.getByRole("button", { name: /^Prorrogar até/ }).click();
    await expect(desk).toHaveURL(quoteUrl, { timeout: 60_000 });
    await field(buyer, "Seu nome").fill("Compras de exemplo");
    await press(buyer, "Aceitar a revisão 1");
    await expect(main(buyer).getByRole("alert")).toContainText("a revisão em vigor é a 2");
  });

  await test.step("the buyer takes the ground shaft, and gives the purchase order", async () => {
    await buyer.reload();
    const pdf = await pdfText(await (await buyer.request.get(`${link}/pdf`)).body());
    for (const part of [
      "nenhuma aplicação foi verificada",
      "Alternativa ao item 2",
      "NCM 8483.40.90",
      "1.250,00",
      "2.150,00",
    ])
      expect(pdf).toContain(part);
    await field(buyer, "Seu nome").fill("Compras de exemplo");
    await field(buyer, "Ordem de compra").fill("OC-4501/27");
    await buyer.getByRole("radio", { name: /^3\./ }).check();
    await expect(buyer.getByText(/vale para o total de R\$\s2\.150,00/)).toBeVisible();
    await expectAccessible(buyer);
    await press(buyer, "Aceitar a revisão 2");
    await expect(buyer.getByText("Este orçamento foi aceito.")).toBeVisible();

    await desk.goto("/desk");
    await desk.getByRole("region", { name: "Respostas não lidas" }).getByRole("link").click();
    await expect(desk.getByText("Compras de exemplo aceitou a revisão 2 pelo link de aprovação")).toBeVisible();
    await unfold(desk, "Anexar um arquivo");
    const buffer = Buffer.concat([Buffer.from("%PDF-1.4"), Buffer.alloc(2_000_000)]);
    await field(desk, "Arquivo").setInputFiles({ name: "ordem de compra.pdf", mimeType: "application/pdf", buffer });
    await press(desk, "Anexar");
    const file = await desk.request.get(
      await desk.getByRole("link", { name: "ordem de compra.pdf" }).getAttribute("href"),
    );
    expect(file.headers()["content-disposition"]).toBe('attachment; filename="ordem-de-compra.pdf"');
    expect((await file.body()).equals(buffer)).toBe(true);
    await desk.goto("/desk?search=4501");
    await expect(desk.getByRole("rowheader")).toContainText("OC-4501/27");
  });

  await test.step("the same again at today's prices, with another nut, is lost", async () => {
    await publishPrices("code,price,lead_time_days\nBF.25.05,440,10\nBF.25.04,500,30");
    await desk.goto(quoteUrl);
    await press(desk, "Duplicar");
    await expect(desk.getByRole("row", { name: /Castanha BF.25.05/ })).toContainText(/400,00.*440,00.*\+10/);
    await expect(desk.getByText(/Última compra: R\$\s360,00 cada/)).toBeVisible();
    await expectAccessible(desk);

    await field(desk, "Observações").fill("Não salvo");
    desk.once("dialog", (dialog) => dialog.accept());
    await desk.goBack();
    await expect(desk).toHaveURL(quoteUrl);
    await desk.goForward();
    await expect(field(desk, "Observações")).toHaveValue("Não salvo");

    for (const box of await field(desk, "Remover este item ao salvar").all()) await box.check();
    await press(desk, "Salvar rascunho");
    await expect(main(desk).getByRole("alert")).toHaveText(/^O orçamento precisa de pelo menos um item/);
    await field(desk, "Remover este item ao salvar").first().uncheck();
    await field(desk, "Castanha").first().fill("BF.25.04");
    await press(desk, "Salvar rascunho");
    await expect(field(desk, "Prazo de entrega")).toHaveCount(1);
    await expect(field(desk, "Prazo de entrega")).toHaveValue("30");
    await expect(field(desk, "Nome do item")).toHaveValue("Castanha BF.25.04");
    await press(desk, "Revisar e emitir");
    await press(desk, "Emitir a revisão 1");
    await unfold(desk, "Registrar venda perdida");
    await field(desk, "Principal motivo").selectOption("Prazo de entrega");
    await press(desk, "Registrar a perda");
    await expect(desk.getByText("Sample Admin registrou a recusa da revisão 1")).toBeVisible();
  });

  await test.step("the customer's page and the month tell the week", async () => {
    await follow(desk, "Ficha do cliente");
    await expect(desk.getByRole("group", { name: "Orçamentos" }).getByRole("rowheader")).toHaveCount(2);
    await expect(desk.getByRole("row", { name: /Fuso cortado, 1.500 mm, C5/ })).toContainText("1.350,00");
    await desk.goto("/desk/month");
    // The second quote is 2 × 500 less 10 %, and the freight.
    for (const [label, amount] of [
      ["Orçado", "3.130,00"],
      ["Ganho", "2.150,00"],
      ["Perdido", "980,00"],
    ]) {
      await expect(figure(desk, label)).toContainText(amount);
    }
    await expect(main(desk)).toContainText("Prazo de entrega");
    const csv = await desk.request.get(await desk.getByRole("link", { name: "Exportar CSV" }).getAttribute("href"));
    expect(await csv.text()).toContain("OC-4501/27");
  });

  await test.step("the customer's terms come in from a spreadsheet, without its faulty row", async () => {
    await desk.goto("/desk/customers");
    await follow(desk, "Importar planilha");
    const buffer = Buffer.from("Empresa;CNPJ;Desconto\nUsinagem de Exemplo;11222333000181;7,5\nOutra de Exemplo;1234;");
    await field(desk, "Planilha").setInputFiles({ name: "clientes.csv", mimeType: "text/csv", buffer });
    await press(desk, "Conferir");
    await expect(desk.getByRole("list", { name: "Erros e avisos" })).toContainText("Linha 3 · CNPJ");
    await expectAccessible(desk);
    await field(desk, "Deixar de fora as linhas com erro").check();
    await press(desk, "Importar");
    await expect(desk.getByText("Importação concluída. Novos: 0. Atualizados: 1.")).toBeVisible();
    expect((await admin.customer.list.query()).rows).toMatchObject([{ taxId: "11222333000181", discountPercent: 7.5 }]);
  });
  await Promise.all([desk.context().close(), buyer.context().close()]);
});

test("a visitor collects parts from the catalog and the finder in one request, whose mail has the approval link", async ({
  page,
}) => {
  await page.goto("/replacement?diameterMm=25&leadMm=5&D=40");
  await main(page)
    .getByRole("button", { name: /^Adicionar ao pedido/ })
    .first()
    .click();
  await expect(page.getByText("1 peça no seu pedido.")).toBeVisible();
  await page.goto("/catalog/BF.25.05");
  await unfold(page, "Fuso cortado");
  await field(page, "Comprimento do corte").fill("800");
  await press(page, "Adicionar o fuso");
  await unfold(page, "Mancal");
  await press(page, "Adicionar o mancal");
  await expect(page.getByText("3 peças no seu pedido.")).toBeVisible();

  const customer = await signInAs(page, "customer");
  await follow(page, "Ver e enviar o pedido");
  await field(page, "Quantidade").first().fill("4");
  await main(page)
    .getByRole("button", { name: /^Remover.*Mancal/ })
    .click();
  await expect(field(page, "Quantidade")).toHaveCount(2);
  await press(page, "Enviar pedido");
  await expect(page.getByText("Solicitado", { exact: true })).toBeVisible();
  const id = page.url().split("/").at(-1);
  expect((await apiOf(page.request).quote.get.query({ id })).document.lines).toMatchObject([
    { quantity: 4, part: { kind: "nut" } },
    { quantity: 1, part: { kind: "shaft", lengthMm: 800 } },
  ]);
  await page.goto("/quotes/new");
  await expect(page.getByText("Nenhum item ainda")).toBeVisible();

  await signInAs(page, "sales");
  await apiOf(page.request).quote.issue.mutate({ id, unitPricesCents: [100, 100], validUntil: addDays(TODAY, 5) });
  await page.context().clearCookies();
  await page.goto((await waitForMail(customer.email, /revisão 1 emitida/)).links[1]);
  await expect(main(page).getByRole("button", { name: "Aceitar a revisão 1" })).toBeVisible();
});

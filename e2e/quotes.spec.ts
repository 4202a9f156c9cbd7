import { randomUUID } from "node:crypto";
import { choiceToParams } from "@/lib/link";
import { HORIZONTAL, VERTICAL } from "@/test/lib/sizing/support";
import { pdfText } from "@/test/support/pdf";
import {
  apiOf,
  chooseLanguage,
  createUser,
  expect,
  expectAccessible,
  signIn,
  signInAs,
  test,
  waitForMail,
} from "./support";
import { requestSampleQuote } from "./support/samples";

const PASSING = { nutCode: "RFSW2510-2.5P", application: HORIZONTAL };
const FAILING = { nutCode: "RFSW4010-5.0P", application: VERTICAL };

const main = (page) => page.getByRole("main");
const press = (page, name) => main(page).getByRole("button", { name, exact: true }).click();
const follow = (page, name) => main(page).getByRole("link", { name, exact: true }).click();
const field = (page, label) => main(page).getByLabel(label, { exact: true });

async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) await field(page, label).fill(value);
}

async function signUp(page) {
  const email = `${randomUUID()}@example.com`;
  await expect(page).toHaveURL(/sign-up/);
  await fill(page, { Nome: "Cliente de exemplo", "E-mail": email, Senha: "a chosen password" });
  await press(page, "Criar conta");
  return email;
}

async function pdfOf(page, linkName) {
  const response = await page.request.get(await main(page).getByRole("link", { name: linkName }).getAttribute("href"));
  expect(response.headers()["content-type"]).toBe("application/pdf");
  return response.body();
}

test("from a salesperson's link to an accepted second revision, with the mail arriving", async ({ page, browser }) => {
  test.slow();
  const desk = await (await browser.newContext()).newPage();
  const sales = await signInAs(desk, "sales");
  const { id } = await apiOf(desk.request).configuration.save.mutate({ name: "Eixo X", ...PASSING });
  await desk.goto(`/configurations/${id}`);
  await desk.locator("summary", { hasText: "Compartilhar" }).click();
  await press(desk, "Criar link");

  await page.goto(await field(desk, "Endereço do link").inputValue());
  await main(page)
    .getByRole("link", { name: /orçamento/ })
    .first()
    .click();
  const email = await signUp(page);
  await fill(page, {
    Quantidade: "2",
    Empresa: "<b>x</b> =1+1",
    "CNPJ ou CPF": "12.ABC.345/01DE-36",
    Mensagem: "Urgente",
  });
  await press(page, "Enviar pedido");
  await expect(field(page, "CNPJ ou CPF")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await fill(page, { "CNPJ ou CPF": "12.ABC.345/01DE-35" });
  await main(page).getByRole("button", { name: "Enviar pedido" }).dblclick();
  await expect(page.getByText("Solicitado", { exact: true })).toBeVisible();
  expect((await apiOf(page.request).quote.list.query()).rows).toHaveLength(1);
  await waitForMail(email, /recebemos seu pedido/);

  const notice = await waitForMail(sales.email, /novo pedido de Cliente de exemplo \(<b>x<\/b> =1\+1\)/);
  await desk.goto(notice.links.at(-1));
  await expect(field(desk, "Responsável")).toHaveValue(sales.id);
  await expect(main(desk).getByText("<b>x</b> =1+1")).toBeVisible();
  await fill(desk, { "Nota interna": "Margem apertada" });
  await press(desk, "Salvar nota");
  await expect(desk.getByRole("listitem").getByText("Margem apertada")).toBeVisible();
  await expectAccessible(desk);
  await follow(desk, "Precificar");
  await desk.locator("summary", { hasText: "Itens avulsos" }).click();
  await fill(desk, { "Preço unitário": "1.500,00", "Descrição 2": "Embalagem", "Preço 2": "caro" });
  await press(desk, "Revisar e emitir");
  await expect(field(desk, "Preço 2")).toHaveAttribute("aria-invalid", "true");
  await fill(desk, { "Preço 2": "80,5" });
  const asked = desk.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await Promise.all([
    asked,
    main(desk)
      .getByRole("link", { name: /^Orçamento/ })
      .click(),
  ]);
  await expect(desk.getByRole("definition").last()).toHaveText("R$ 3.080,50");
  await expectAccessible(desk);
  await press(desk, "Revisar e emitir");
  expect(await pdfText(await pdfOf(desk, "Prévia em PDF"))).toContain("3.080,50");
  await expectAccessible(desk);
  await press(desk, "Emitir a revisão 1");

  const first = await waitForMail(email, /revisão 1 emitida/);
  await page.goto(first.links[0]);
  expect(await pdfOf(page, "Abrir PDF")).toEqual(
    first.attachments.find(({ filename }) => /pdf$/.test(filename)).content,
  );
  expect(await page.content()).not.toContain("Margem apertada");
  await expectAccessible(page);
  await page.getByText("Pedir alterações", { exact: true }).click();
  await fill(page, { "O que deve mudar": "Quatro em vez de dois" });
  await press(page, "Enviar pedido de alterações");

  await desk.goto((await waitForMail(sales.email, /alterações pedidas/)).links[0]);
  await follow(desk, "Nova revisão");
  await expect(desk).toHaveURL(/edit$/);
  await expect(desk.getByText("Quatro em vez de dois")).toBeVisible();
  await fill(desk, { Quantidade: "4", Desconto: "10" });
  await press(desk, "Revisar e emitir");
  await press(desk, "Emitir a revisão 2");

  await page.goto((await waitForMail(email, /revisão 2 emitida/)).links[0]);
  await expect(page.getByRole("definition").getByText("R$ 5.472,45")).toBeVisible();
  await press(page, "Aceitar a revisão 2");
  await expect(page.getByText("Aceito", { exact: true })).toBeVisible();
  await waitForMail(sales.email, /: aceito/);
  await follow(page, "Revisão 1");
  await expect(page.getByText("substituído pela revisão 2")).toBeVisible();
  await desk.context().close();
});

test("a visitor's choice survives signing up, takes more lines, and gives a PDF with its dimensions", async ({
  page,
}) => {
  await page.goto(`/quotes/new?${choiceToParams(PASSING)}`);
  await signUp(page);
  await fill(page, { "Nome do item": "Mesa", Quantidade: "3", Mensagem: "Para março" });
  await apiOf(page.request).configuration.save.mutate({
    name: "Reposição",
    nutCode: "BF.25.05",
    threadLengthMm: 500,
    grade: "C7",
  });
  await fill(page, { "Nome ou castanha": "repos" });
  await press(page, "Buscar");
  await main(page)
    .getByRole("link", { name: /Adicionar.*Reposição/ })
    .click();
  await expect(page.getByText("Não verificado para uma aplicação")).toBeVisible();
  await press(page, "Enviar pedido");

  await expect(page.getByRole("heading", { name: "2. Reposição" })).toBeVisible();
  const text = await pdfText(await pdfOf(page, "Abrir PDF"));
  for (const part of ["Mesa", "Para março", "sob consulta", "D 60", "L 69", "A 96", "W 78", "Q M6x1"]) {
    expect(text).toContain(part);
  }
  await main(page)
    .getByRole("link", { name: /relatório.*Item 1/ })
    .click();
  await expect(page.getByRole("heading", { name: "Mesa" })).toBeVisible();
  await page.goto("/quotes");
  await expectAccessible(page);
  expect((await apiOf(page.request).configuration.list.query({})).rows.map(({ name }) => name)).toEqual([
    "Mesa",
    "Reposição",
  ]);
});

test("without JavaScript, sales starts a quote, changes its nut, and must confirm a line that fails", async ({
  browser,
}) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await chooseLanguage(page, "en");
  await signInAs(page, "sales");
  const buyer = await createUser("customer", { locale: "en" });
  await page.goto(`/desk/new?${choiceToParams(FAILING)}`);
  await fill(page, { "Customer's e-mail": buyer.email, Name: "Sample Buyer" });
  await press(page, "Start and price it");

  await fill(page, { Nut: "no such nut", Remarks: "Keep this" });
  await press(page, "Review and issue");
  await expect(field(page, "Nut")).toHaveAttribute("aria-invalid", "true");
  await fill(page, { Nut: "bf 25 05", "Unit price": "900" });
  await press(page, "Review and issue");
  await expect(page.getByText("In place of RFSW4010-5.0P.")).toBeVisible();
  await press(page, "Review and issue");
  await press(page, "Issue revision 1");
  await expect(page.getByRole("checkbox")).toHaveAttribute("aria-invalid", "true");
  await page.getByRole("checkbox").check();
  await press(page, "Issue revision 1");

  await signIn(page, buyer);
  await page.goto((await waitForMail(buyer.email, /revision 1 issued/)).links[0]);
  for (const text of ["BF.25.05", "Fails", "Keep this"]) await expect(main(page)).toContainText(text);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a second tab of the editor does not save over the first, which saves again after a refusal", async ({
      page,
      request,
    }) => {
      await signIn({ request }, await createUser("customer"));
      const { id } = await requestSampleQuote(apiOf(request));
      await signInAs(page, "sales");
      const stale = await page.context().newPage();
      for (const tab of [page, stale]) await tab.goto(`/desk/${id}/edit`);

      // The draft is saved, and then refused for its missing price: the page does not learn its stamp.
      await fill(page, { Observações: "Primeira aba", "Preço unitário": "" });
      await press(page, "Revisar e emitir");
      await expect(field(page, "Preço unitário")).toHaveAttribute("aria-invalid", "true");
      await fill(page, { "Preço unitário": "100" });
      await press(page, "Salvar rascunho");
      const saved = () => apiOf(page.request).quote.editor.query({ id });
      await expect.poll(saved).toMatchObject({ lines: [{ unitPriceCents: 10_000 }] });

      await fill(stale, { Observações: "Segunda aba" });
      for (let tries = 0; tries < 2; tries++) {
        const answered = stale.waitForResponse((response) => response.request().method() === "POST");
        await press(stale, "Salvar rascunho");
        await answered;
        await expect(main(stale).getByRole("alert")).toContainText("Há um rascunho mais novo");
      }
      await expect(field(stale, "Observações")).toHaveValue("Segunda aba");
      expect(await saved()).toMatchObject({ remarks: "Primeira aba" });
    });
  });
}

test("the inbox finds a quote and exports it, and is closed to customers", async ({ page }) => {
  await chooseLanguage(page, "en");
  await signInAs(page, "customer");
  const lines = [{ name: "X axis", choice: PASSING, quantity: 1 }];
  const { id, number } = await apiOf(page.request).quote.request.mutate({ lines });
  for (const path of ["/desk", "/desk/new", `/desk/${id}`, `/desk/${id}/edit`, `/quotes/${id}?revision=x`]) {
    expect((await page.goto(path)).status(), path).toBe(404);
  }

  await signInAs(page, "sales");
  await page.goto("/desk?status=mangled&minAgeDays=-1&assignee=x");
  await fill(page, { "Number, customer, code or PO": number });
  await field(page, "Status").selectOption("Waiting for sales");
  await press(page, "Search");
  await expect(page).toHaveURL(/waiting/);
  await expect(page.getByRole("rowheader")).toHaveText([number]);
  await expectAccessible(page);
  const csv = await page.request.get(await page.getByRole("link", { name: "Export CSV" }).getAttribute("href"));
  expect(await csv.text()).toContain(`${number},`);
});

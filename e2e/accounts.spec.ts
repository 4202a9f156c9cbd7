import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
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
import { signInRequest } from "./support/client";
import { fill, press } from "./support/forms";
import { runFuso } from "./support/fuso";

const password = "a chosen password";
const newAddress = () => `${randomUUID()}@example.com`;
const me = (page, base = "") => apiOf(page.request, base).account.me.query();

test("signing up keeps what was typed, returns to the whole address, and verifies by mail", async ({ page }) => {
  const email = newAddress();
  const next = "/account?massKg=800&nuts=A&nuts=B&note=a%26b";
  await page.goto(next);
  await expectAccessible(page);
  await page.getByRole("main").getByRole("link", { name: "Criar conta" }).click();
  await fill(page, { Nome: "<b>x</b> =1+1", "E-mail": email, Senha: "curta" });
  await press(page, "Criar conta");
  await expect(page.getByText("Use pelo menos 8 caracteres.")).toBeVisible();
  await expectAccessible(page);
  await fill(page, { Senha: password });
  await press(page, "Criar conta");

  await expect(page).toHaveURL(next);
  await expect(page.getByRole("banner")).toContainText("<b>x</b> =1+1");
  await expect(page.getByText(`Confirme ${email}`)).toBeVisible();
  await expectAccessible(page);
  await page.goto((await waitForMail(email, /Confirme/)).links[0]);
  await expect(page.getByText("Seu e-mail está confirmado.")).toBeVisible();
});

test("a verification link opened on another device asks to sign in, then finishes", async ({ page }) => {
  const email = newAddress();
  await apiOf(page.request).account.signUp.mutate({ name: "Sample Buyer", email, password });
  await page.goto((await waitForMail(email)).links[0]);
  await page.getByRole("main").getByRole("link", { name: "Entrar" }).click();
  await fill(page, { "E-mail": email, Senha: password });
  await press(page, "Entrar");
  await expect(page.getByText("Seu e-mail está confirmado.")).toBeVisible();
});

for (const host of ["localhost", "127.0.0.1"]) {
  test(`people and programs sign in and out at ${host}`, async ({ page, request, baseURL }) => {
    const base = `http://${host}:${new URL(baseURL).port}`;
    const user = await createUser("customer");
    await page.goto(`${base}/sign-in?next=/account`);
    await fill(page, { "E-mail": user.email, Senha: "wrong" });
    await press(page, "Entrar");
    await expect(page.getByText("E-mail ou senha incorretos.")).toBeVisible();
    await fill(page, { Senha: user.password });
    await press(page, "Entrar");
    await expect(page).toHaveURL(`${base}/account`);

    await signInRequest(request, user, base);
    const session = async () => (await request.get(`${base}/api/auth/session`)).json();
    expect(await session()).toMatchObject({ user: { email: user.email } });
    expect((await request.get(`${base}/api/auth/csrf?callbackUrl=mangled`)).status()).toBe(400);
    const providers = await (await request.get(`${base}/api/auth/providers`)).json();
    expect(providers.credentials.callbackUrl).toBe(`${base}/api/auth/callback/credentials`);

    await press(page, "Sair de todos os aparelhos");
    await expect(page).toHaveURL(`${base}/sign-in`);
    expect(await session()).toBeNull();
  });
}

test("signing out ends the session itself, not only the cookie", async ({ page, context }) => {
  const user = await signInAs(page, "customer");
  const cookies = await context.cookies();
  await page.goto("/account");
  await page.getByRole("banner").locator("summary", { hasText: user.name }).click();
  await page.getByRole("banner").getByRole("button", { name: "Sair" }).click();
  await expect(page).toHaveURL("/");
  await context.addCookies(cookies);
  expect(await me(page)).toBeNull();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a forgotten password is reset by mail, in the user's language, and the link works once", async ({ page }) => {
    const user = await createUser("customer");
    await chooseLanguage(page, "en");
    await page.goto("/sign-in");
    await page.getByRole("link", { name: "I forgot my password" }).click();
    await fill(page, { "E-mail": user.email });
    await press(page, "Send the link");
    await expect(page.getByText("If this address has an account")).toBeVisible();

    const [link] = (await waitForMail(user.email, /Reset your password/)).links;
    await page.goto(link);
    await fill(page, { "New password": password });
    await press(page, "Save and sign in");
    await expect(page).toHaveURL("/account");
    expect(await me(page)).toMatchObject({ email: user.email, locale: "en" });
    await page.goto(link);
    await expect(page.getByText("This link has expired or has been used.")).toBeVisible();
    await expect(signIn(page, user)).rejects.toThrow("code=credentials");
  });
});

test("an admin invites a salesperson, who joins, and then disables them", async ({ page, browser }) => {
  const email = newAddress();
  await signInAs(page, "admin");
  await page.goto("/admin/people/invitations");
  await fill(page, { "E-mail": email });
  await press(page, "Enviar convite");
  await expect(page.getByRole("row", { name: email })).toContainText("Vendas");
  await expectAccessible(page);

  const invited = await (await browser.newContext()).newPage();
  await invited.goto((await waitForMail(email, /convite/)).links[0]);
  await expectAccessible(invited);
  await fill(invited, { Nome: "Sample Seller", Senha: password });
  await press(invited, "Criar conta");
  await expect(invited).toHaveURL("/desk");

  await page.goto(`/admin/people?search=${email}`);
  await press(page, `Desativar: ${email}`);
  await expect(page.getByRole("row", { name: email })).toContainText("Desativada");
  await expectAccessible(page);
  expect(await me(invited)).toBeNull();
  await page.goto(`/admin/audit?search=${email}`);
  await expect(page.locator("tbody tr")).toContainText(["Desativou uma conta", "Aceitou um convite", "Papel: Vendas"]);
  await invited.context().close();
});

test("a fault in the seller's taxes shows at its own row, and a false logo is refused", async ({ page }) => {
  await signInAs(page, "admin");
  await page.goto("/admin/seller");
  await fill(page, { "Imposto 2": "IPI", "Alíquota 2": "325" });
  await press(page, "Salvar");
  await expect(page.getByLabel("Alíquota 2")).toHaveAccessibleDescription(/de 0 a 100/);
  await page
    .getByLabel("Arquivo do logotipo")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: Buffer.from("text") });
  await press(page, "Enviar logotipo");
  await expect(page.getByText("Envie uma imagem PNG ou JPEG inteira")).toBeVisible();
  await expectAccessible(page);
});

test("a customer fills in the profile, downloads it, and deletes the account", async ({ page }) => {
  const user = await signInAs(page, "customer");
  await page.goto("/account");
  await fill(page, { Empresa: "Empresa de exemplo", "CNPJ ou CPF": "12.ABC.345/01DE-35" });
  await press(page, "Salvar");
  await expect(page.getByText("Perfil salvo.")).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Baixar meus dados" }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).profile.company).toBe("Empresa de exemplo");

  await fill(page, { "Senha, para excluir": user.password });
  await press(page, "Excluir a conta de vez");
  await expect(page.getByText("Sua conta foi excluída.")).toBeVisible();
  await expect(signIn(page, user)).rejects.toThrow("code=credentials");
});

test("fuso user add works while the server runs, and says why it refuses", async ({ page }) => {
  const email = newAddress();
  const add = (role) =>
    runFuso(["user", "add", "--email", email, "--name", "Sample Seller", "--role", role], {
      env: { FUSO_DATA_DIR: process.env.FUSO_E2E_DATA_DIR },
      input: `${password}\n`,
    });
  expect(await add("boss")).toMatchObject({ code: 1, stderr: expect.stringContaining("role: Choose one of") });
  expect(await add("sales")).toMatchObject({ code: 0 });
  expect(await add("admin")).toMatchObject({ code: 1, stderr: expect.stringContaining("exists") });
  await signIn(page, { email, password });
  expect(await me(page)).toMatchObject({ role: "sales", emailVerified: true });
});

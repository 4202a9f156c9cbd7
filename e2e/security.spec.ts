import { randomUUID } from "node:crypto";
import { appCode } from "@/test/support/totp";
import { apiOf, createUser, expect, expectAccessible, signIn, signInAs, waitForMail } from "./support";
import { embeddedUrl, runFuso } from "./support/fuso";
import { fill, press } from "./support/forms";
import { test } from "./support/rig";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a second factor is set up, asked for after a reset too, and removed by command", async ({
      page,
      context,
    }) => {
      const user = await signInAs(page, "sales");
      await page.goto("/account/security");
      const start = async () => {
        await page.getByLabel("Senha atual").first().fill(user.password);
        await press(page, "Configurar");
        return (await page.getByRole("main").locator("code").innerText()).replaceAll(" ", "");
      };
      const cancelled = await start();
      await press(page, "Cancelar");
      await expect(page.getByRole("button", { name: "Configurar" })).toBeVisible();
      const secret = await start();
      expect(secret).not.toBe(cancelled);
      await fill(page, { "Código de verificação": appCode(secret) });
      await press(page, "Ativar");
      const codes = (await page.getByRole("status").innerText()).match(/(\w{4}-){5}\w{4}/g);
      expect(codes).toHaveLength(10);
      if (javaScriptEnabled) await expectAccessible(page);

      await context.clearCookies();
      await page.goto("/desk");
      await fill(page, { "E-mail": user.email, Senha: user.password });
      await press(page, "Entrar");
      await expect(page.getByText("Esta conta usa verificação em duas etapas")).toBeVisible();
      await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
      if (javaScriptEnabled) await expect(page.getByLabel("Código de verificação")).toBeFocused();
      const enter = async (code: string) => {
        await fill(page, { "Código de verificação": code, ...(!javaScriptEnabled && { Senha: user.password }) });
        await press(page, "Entrar");
      };
      await enter("12345");
      await expect(page.getByLabel("Código de verificação")).toHaveAccessibleDescription(/está errado/);
      await enter(codes[0]);
      await expect(page).toHaveURL("/desk");

      await apiOf(page.request).account.requestReset.mutate(user);
      await page.goto((await waitForMail(user.email, /Redefina/)).links[0]);
      await fill(page, { "Nova senha": user.password });
      await press(page, "Salvar e entrar");
      await expect(page.getByLabel("Código de verificação")).toBeVisible();
      await expect(signIn(page, user)).rejects.toThrow("code=secondFactor");
      await signIn(page, { ...user, code: codes[1] });

      const env = { FUSO_DATA_DIR: process.env.FUSO_E2E_DATA_DIR };
      expect(await runFuso(["user", "reset-second-factor", "--email", user.email], { env })).toMatchObject({ code: 0 });
      await signIn(page, user);
    });
  });
}

test("a user ends another session and changes address; a common password is refused", async ({ page, request }) => {
  const user = await createUser("customer");
  await signIn({ request }, user);
  await signIn(page, user);
  await page.goto("/account");
  await fill(page, { "Senha atual": user.password, "Nova senha": "senha123" });
  await press(page, "Alterar a senha");
  await expect(page.getByLabel("Nova senha")).toHaveAccessibleDescription(/muito comum/);
  await page.getByRole("button", { name: /^Encerrar: .*127\.0\.0\.1/ }).click();
  await expect.poll(() => apiOf(request).account.me.query()).toBeNull();

  const email = `${randomUUID()}@example.com`;
  await page.getByRole("link", { name: "E-mail e verificação em duas etapas" }).click();
  await fill(page, { "Novo e-mail": email });
  await page.getByLabel("Senha atual").last().fill(user.password);
  await press(page, "Enviar o link");
  await page.goto((await waitForMail(email)).links[0]);
  await press(page, "Confirmar o novo e-mail");
  await expect(page.getByText(`${email} · Cliente`)).toBeVisible();
});

test("a form whose session has ended keeps its typing, and is taken after signing in beside it", async ({ page }) => {
  const user = await signInAs(page, "customer");
  await page.goto("/account");
  await fill(page, { Nome: "Nome de exemplo" });
  await page.context().clearCookies();
  await press(page, "Salvar");
  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Entrar em outra aba" }).click();
  const beside = await opened;
  await fill(beside, { "E-mail": user.email, Senha: "not the password" });
  await press(beside, "Entrar");
  await expect(beside.getByRole("main").getByRole("alert")).toHaveText(/^E-mail ou senha[^.]*\.$/);
  await fill(beside, { Senha: user.password });
  await press(beside, "Entrar");
  await expect(beside).toHaveURL("/");

  await press(page, "Salvar");
  await expect.poll(() => apiOf(page.request).account.me.query()).toMatchObject({ name: "Nome de exemplo" });
});

test("the start warns of unsafe settings, and the admin's rule leads staff to set up", async ({ rig, page }) => {
  const FUSO_DATA_DIR = rig.folder();
  const fuso = await rig.start({ FUSO_DATA_DIR, AUTH_SECRET: "short", SMTP_URL: "smtp://shop:secret@127.0.0.1:1" }, [
    "--no-worker",
  ]);
  expect(fuso.output.stderr).toMatch(/Warning: AUTH_SECRET.*\nWarning: The password in SMTP_URL/);
  const admin = await rig.client("admin", fuso.url, embeddedUrl(FUSO_DATA_DIR));
  const { account } = admin.at(fuso.url);
  await account.startSecondFactor.mutate({ currentPassword: admin.user.password });
  await account.confirmSecondFactor.mutate({ code: appCode((await account.secondFactor.query()).setup.secret) });

  await page.context().addCookies((await admin.request.storageState()).cookies);
  await page.goto(`${fuso.url}/admin/security`);
  await expect(page.getByText("A senha de SMTP_URL")).toBeVisible();
  await page.getByLabel("Exigir da equipe").check();
  await page.getByLabel("Exigir TLS").check();
  await press(page, "Salvar");
  await expect(page.getByText("Regras salvas.")).toBeVisible();
  await expect(page.getByText("A senha de SMTP_URL")).toBeHidden();

  const sales = await rig.client("sales", fuso.url, embeddedUrl(FUSO_DATA_DIR));
  await page.context().addCookies((await sales.request.storageState()).cookies);
  await page.goto(`${fuso.url}/desk`);
  await expect(page).toHaveURL(`${fuso.url}/account/security`);
});

test("private answers are not to be stored, and pages allow no plug-in", async ({ page }) => {
  await signInAs(page, "customer");
  for (const path of [
    "/account",
    "/account/data",
    "/api/trpc/account.me",
    "/api/trpc/people.list",
    "/api/auth/session",
  ]) {
    const headers = (await page.request.get(path)).headers();
    expect(headers["cache-control"], path).toContain("no-store");
    expect(headers["content-security-policy"], path).toContain("object-src 'none'");
  }
});

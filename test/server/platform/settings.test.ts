import { expect, test } from "vitest";
import { appUrl, readSettings } from "@/server/cli/settings";

test("with nothing set, Fuso serves port 3000 on loopback", () => {
  const settings = readSettings({ PORT: "", DATABASE_URL: "" });
  expect(settings).toMatchObject({ PORT: 3000, HOST: "127.0.0.1", FUSO_RATE_LIMIT_SCALE: 1 });
  expect(appUrl(settings)).toBe("http://localhost:3000");
});

test.each([
  [{ HOST: "0.0.0.0", PORT: "8080" }, "http://localhost:8080"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ APP_URL: "https://Fuso.example.com/" }, "https://fuso.example.com"],
])("the public address for %o is %s", (variables, expected) => {
  expect(appUrl(readSettings(variables))).toBe(expected);
});

test.each([
  ["PORT", "http"],
  ["PORT", "70000"],
  ["APP_URL", "fuso.example.com"],
  ["APP_URL", "https://example.com/fuso"],
  ["DATABASE_URL", "mysql://user:hunter2@db/fuso"],
  ["SMTP_URL", "user:hunter2@mail"],
  ["FUSO_RATE_LIMIT_SCALE", "0"],
  ["FUSO_SIZING_BUDGET", "-1"],
  ["FUSO_PROXY_HEADER", "two words"],
])("%s=%s is refused by name, without repeating a password", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*hunter2)`));
});

test("the database's address cannot ask for another date style", () => {
  const url = "postgres://shop@db/fuso";
  expect(readSettings({ DATABASE_URL: `${url}?DateStyle=SQL,DMY&sslmode=require` }).DATABASE_URL).toBe(
    `${url}?sslmode=require`,
  );
});

import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { composeMail } from "@/server/mail/compose";
import { apiFor } from "../../support/api";
import { db, FAR_OFF, issued, person, textOf } from "../quotes/support";

const admin = await person("admin");
const { seller, quote } = admin.api;

/** The operands of every fill operator in the PDF's streams. */
function fillColors({ base64 }) {
  const streams = [
    ...Buffer.from(base64, "base64")
      .toString("latin1")
      .matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs),
  ];
  const content = streams.map(([, bytes]) => inflateSync(Buffer.from(bytes, "latin1")).toString("latin1")).join("\n");
  return [...content.matchAll(/^([\d.]+) ([\d.]+) ([\d.]+) scn$/gm)].map(
    ([, ...shares]) => `#${Buffer.from(shares.map((share) => Math.round(Number(share) * 255))).toString("hex")}`,
  );
}

test("a proposal and its mail take the seller's colour and terms, and keep them when those change", async () => {
  await seller.updateLook({ accentColor: "#8A1538", termsOfSale: "1. Cut shafts are <not> taken back." });
  const { id, buyer } = await issued(admin, { validUntil: "2099-01-01" });
  const [mail] = await buyer.mail();
  expect(composeMail(mail, mail.body, await seller.get()).html).toContain("#8a1538");

  await seller.updateLook({ accentColor: "", termsOfSale: "Other terms." });
  const pdf = await buyer.api.quote.pdf({ id });
  expect(await textOf(pdf)).toContain("1. Cut shafts are <not> taken back.");
  expect(fillColors(pdf)).toContain("#8a1538");

  const termsAfter = async () => (await buyer.api.quote.get({ id })).document.termsOfSale;
  await quote.extend({ id, revision: 1, validUntil: FAR_OFF });
  expect(await termsAfter()).toBe("1. Cut shafts are <not> taken back.");
  await quote.issue({ id, unitPricesCents: [90_000], validUntil: FAR_OFF });
  expect(await termsAfter()).toBe("Other terms.");
});

test("a legal text is public once there is one, and the released update leaves it", async () => {
  const visitor = apiFor(db, null).seller;
  await expect(visitor.legalText({ name: "privacyNotice" })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await seller.updateLook({ privacyNotice: "Sample notice" });
  await seller.update({ ...(await seller.get()), name: "Sample Screws", privacyNotice: "" });
  expect(await visitor.legalText({ name: "privacyNotice" })).toBe("Sample notice");
});

test("a site is kept as its origin", async () => {
  await seller.updateLook({ embedOrigins: ["WWW.Example.com/fusos/", "http://127.0.0.1:8080", "https://aço.example"] });
  const expected = ["https://www.example.com", "http://127.0.0.1:8080", "https://xn--ao-4ia.example"];
  expect((await seller.get()).embedOrigins).toEqual(expected);
});

test.each([
  "*",
  "https://*.example.com",
  "a.example; script-src *",
  "a.example;b",
  "javascript://a.example",
  "a@b.example",
])("%j is refused as a site", async (origin) => {
  await expect(seller.updateLook({ embedOrigins: [origin] })).rejects.toThrow("is not a site's address");
});

test("a colour is six hex digits and nothing more", async () => {
  await expect(seller.updateLook({ accentColor: "#123456;top:0" })).rejects.toThrow("#0b5cad");
});

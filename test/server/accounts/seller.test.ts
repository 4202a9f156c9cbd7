import sharp from "sharp";
import { expect, test } from "vitest";
import { DEFAULT_SELLER } from "@/lib/seller/model";
import { apiFor } from "@/test/support/api";
import { createUser } from "@/test/support/database";
import { db, visitor } from "./support";

const api = apiFor(db, await createUser(db, "admin"));

function image(width, height) {
  return sharp({ create: { width, height, channels: 3, background: "#0b5cad" } });
}

function upload(bytes) {
  return api.seller.setLogo({ logo: bytes.toString("base64") });
}

test("saved settings brand the pages, and the log names what changed", async () => {
  expect(await visitor.seller.brand()).toMatchObject({ name: "Fuso", timeZone: "America/Sao_Paulo", logoUrl: null });
  const taxLines = [{ label: "ICMS", ratePercent: 18, included: true }];
  await api.seller.update({
    ...DEFAULT_SELLER,
    name: "Sample Screws",
    taxId: "00.000.000/0001-91",
    taxLines,
    isSample: true,
  });

  expect(await visitor.seller.brand()).toMatchObject({ name: "Sample Screws", isSample: false });
  expect(await api.seller.get()).toMatchObject({ taxId: "00000000000191", taxLines });
  expect((await api.audit.list()).rows[0].details).toEqual({ fields: "name, taxId, taxLines" });
});

test("each bad setting is named", async () => {
  const taxLines = [{ label: "IPI", ratePercent: 101, included: false }];
  const bad = { taxId: "00.000.000/0000-00", email: "nobody", timeZone: "Mars/Base", validityDays: 0, taxLines };
  const { fieldErrors } = await api.seller.update({ ...DEFAULT_SELLER, ...bad }).catch((error) => error);
  expect(Object.keys(fieldErrors).sort()).toEqual([
    "email",
    "taxId",
    "taxLines.0.ratePercent",
    "timeZone",
    "validityDays",
  ]);
});

test.each([
  ["a large PNG", () => image(3000, 500).png(), [720, 120]],
  ["a 16-bit interlaced PNG", () => image(90, 30).toColourspace("rgb16").png({ progressive: true }), [90, 30]],
  ["a CMYK JPEG", () => image(90, 30).toColourspace("cmyk").jpeg(), [90, 30]],
  ["a JPEG taken sideways", () => image(90, 30).withMetadata({ orientation: 6 }).jpeg(), [30, 90]],
])("%s is kept as a plain 8-bit PNG", async (_name, make, [width, height]) => {
  await upload(await make().toBuffer());
  const kept = await sharp(Buffer.from((await visitor.seller.logo()).base64, "base64")).metadata();
  expect(kept).toMatchObject({ format: "png", width, height, space: "srgb", depth: "uchar", isProgressive: false });
});

test.each([
  ["nothing", async () => Buffer.alloc(0)],
  ["an SVG", async () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')],
  ["a WebP", () => image(9, 9).webp().toBuffer()],
  ["half a PNG", async () => (await image(900, 900).png().toBuffer()).subarray(0, 2000)],
  ["half a JPEG", async () => (await image(900, 900).jpeg().toBuffer()).subarray(0, 2000)],
  ["30 megapixels", () => image(6000, 5000).png().toBuffer()],
  ["over 2 MB", async () => Buffer.concat([await image(9, 9).png().toBuffer(), Buffer.alloc(2_000_000)])],
])("%s is refused, and the logo stays", async (_name, make) => {
  const before = await visitor.seller.brand();
  await expect(upload(await make())).rejects.toMatchObject({
    fieldErrors: { logo: expect.stringContaining("PNG or JPEG") },
  });
  expect(await visitor.seller.brand()).toEqual(before);
});

test("the logo's address changes with the logo, and removing it leaves the other settings", async () => {
  await api.seller.update({ ...DEFAULT_SELLER, name: "Sample Screws" });
  await upload(await image(10, 10).png().toBuffer());
  const { logoUrl } = await visitor.seller.brand();
  await upload(await image(20, 10).png().toBuffer());
  expect((await visitor.seller.brand()).logoUrl).not.toBe(logoUrl);
  await api.seller.setLogo({ logo: null });
  expect(await visitor.seller.brand()).toMatchObject({ name: "Sample Screws", logoUrl: null });
});

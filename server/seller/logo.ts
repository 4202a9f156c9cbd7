import sharp from "sharp";
import { z } from "zod";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { MAX_LOGO_BYTES } from "@/lib/seller/model";
import { sellerTexts } from "@/lib/seller/texts";
import { recordAudit } from "../audit/record";
import type { AdminContext, Context } from "../request/context";
import { invalidField, notFound } from "../request/refusal";
import { readSeller, writeSeller } from "./settings";

const DATA_URL_START = "data:image/png;base64,";
const PNG_OR_JPEG = /^(89504e470d0a1a0a|ffd8ff)/;
const MAX_PIXELS = 25_000_000;
const KEPT_SIZE_PX = { width: 720, height: 240 };

/** The file in base64, or null to remove the logo. Its size is checked in bytes, where the message can say so. */
export const logoInput = z.object({ logo: z.string().nullable() });

/** Decodes every pixel and writes a plain 8-bit PNG, so that nothing of the upload itself reaches a PDF. */
async function redrawn(upload: Buffer): Promise<Buffer | null> {
  if (upload.length > MAX_LOGO_BYTES || !PNG_OR_JPEG.test(upload.toString("hex", 0, 8))) return null;
  return sharp(upload, { limitInputPixels: MAX_PIXELS, autoOrient: true })
    .resize({ ...KEPT_SIZE_PX, fit: "inside", withoutEnlargement: true })
    .toColourspace("srgb")
    .png()
    .toBuffer()
    .catch(() => null);
}

export async function setLogo(ctx: AdminContext, { logo }: z.output<typeof logoInput>): Promise<void> {
  const png = logo === null ? null : await redrawn(Buffer.from(logo, "base64"));
  if (logo !== null && !png) throw invalidField("logo", sellerTexts[ctx.locale].badLogo);
  await ctx.db.transaction(async (tx) => {
    await writeSeller(tx, { logo: png && DATA_URL_START + png.toString("base64") });
    await recordAudit(tx, ctx, png ? "seller.logoChanged" : "seller.logoRemoved", "");
  });
}

export async function readLogo({ db, locale }: Context): Promise<ServedFile> {
  const { logo } = await readSeller(db);
  if (!logo) throw notFound(locale);
  return servedFile("logo", "png", Buffer.from(logo.slice(DATA_URL_START.length), "base64"));
}

import type { Choice } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import type { Context } from "../context";
import { invalidField, Refusal } from "../refusal";
import { readSheet } from "../sizing/sheet";

/** Checks the choice of a quote's line. Whatever is wrong with it is a fault at that line's nut. */
export async function sheetOfLine(ctx: Context, choice: Choice, index: number): Promise<Sheet> {
  try {
    return await readSheet(ctx, choice);
  } catch (error) {
    throw error instanceof Refusal ? invalidField(`lines.${index}.choice.nutCode`, error.message) : error;
  }
}

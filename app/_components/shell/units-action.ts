"use server";

import { cookies } from "next/headers";
import { UNITS_COOKIE } from "@/lib/preferences";
import { unitsFromNames } from "@/lib/units";

const YEAR_S = 365 * 24 * 3600;

export async function chooseUnits(data: FormData): Promise<void> {
  const units = unitsFromNames(data.getAll("unit").map(String));
  (await cookies()).set(UNITS_COOKIE, Object.values(units).join(","), { maxAge: YEAR_S, sameSite: "lax" });
}

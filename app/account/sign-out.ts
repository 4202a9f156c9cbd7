"use server";

import { redirect } from "next/navigation";
import { auth } from "@/server/accounts/auth";

export async function signOutAction(): Promise<void> {
  await auth.signOut({ redirect: false, redirectTo: "/" });
  redirect("/");
}

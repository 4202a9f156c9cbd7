"use server";

import { redirect } from "next/navigation";
import { signOutHere } from "@/server/accounts/auth";

export async function signOutAction(): Promise<void> {
  await signOutHere();
  redirect("/");
}

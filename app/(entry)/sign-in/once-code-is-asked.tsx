"use client";

import type { ReactNode } from "react";
import { useForm } from "../../_components/form/form";

/** Most accounts have no second factor, so its field waits until a right password calls for it. */
export function OnceCodeIsAsked({ already, children }: { already: boolean; children: ReactNode }): ReactNode {
  const { fieldErrors } = useForm();
  return (already || fieldErrors?.code) && children;
}

"use client";

import type { ReactNode } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { useLocale } from "../locale";
import { CopyField } from "../share/copy-field";
import { useForm } from "./form";

/** The secret that the enclosing form has just made. */
export function ShownOnce({ label }: { label: string }): ReactNode {
  const [{ secret }, locale] = [useForm(), useLocale()];
  return secret && <CopyField key={secret} url={secret} texts={{ address: label, ...commonTexts[locale].copying }} />;
}

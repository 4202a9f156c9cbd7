import type { ReactNode } from "react";
import { entryTexts } from "../(entry)/texts";
import { Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Notice } from "../_components/status";
import { getDisplay, load } from "../_lib/api";
import { resendVerificationAction } from "./actions";

/** Shown only to a user whose address is not verified. */
export async function VerifyNotice(): Promise<ReactNode> {
  const me = await load((api) => api.account.me());
  if (!me || me.emailVerified) return null;
  const t = entryTexts[(await getDisplay()).locale].verify;
  const { sendsMail } = await load((api) => api.seller.brand());
  return (
    <Notice tone="info" title={(sendsMail ? t.pending : t.notMailed)(me.email)}>
      <Form action={resendVerificationAction} className="stack gap-2">
        <p>{t.why}</p>
        <Submit className="button small self-start">{sendsMail ? t.resend : t.renew}</Submit>
      </Form>
    </Notice>
  );
}

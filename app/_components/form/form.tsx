"use client";

import { unstable_rethrow } from "next/navigation";
import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  use,
  useActionState,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import { errorTexts } from "@/lib/i18n/errors.texts";
import type { FormAction, FormState } from "../../_lib/form-state";
import { useLocale } from "../locale";
import { Notice } from "../status";

const FormContext = createContext<FormState & { pending: boolean }>({ pending: false });

/** The last answer to the enclosing `Form`, for a control of one's own. */
export function useForm(): FormState & { pending: boolean } {
  return use(FormContext);
}

type Hidden = Record<string, string | number | null | undefined>;

interface FormProps {
  action: FormAction;
  /** Sent along. Use these and not `action.bind`, which breaks the form where JavaScript is off. */
  hidden?: Hidden;
  /**
   * Also sent along: the version of a record that the fields started from. Without JavaScript a refusal comes with the
   * page made anew, where the old typing must not pass for an edit of the new version.
   */
  basedOn?: Hidden;
  clearWhenDone?: boolean;
  /** Faults of the values that the form starts with, as when they come from a mangled address. */
  initialErrors?: FormState["fieldErrors"];
  className?: string;
  children: ReactNode;
}

/** Without JavaScript the marked fields cannot be counted, so what was sent stands for them. */
function allHaveFields({ fieldErrors = {}, values = {} }: FormState, hidden: object): boolean {
  const names = Object.keys(fieldErrors);
  return names.length > 0 && names.every((name) => name in values && !(name in hidden));
}

/** A form that works without JavaScript, shows the action's answer, and keeps what was typed whatever goes wrong. */
export function Form({
  action,
  hidden = {},
  basedOn = {},
  clearWhenDone,
  initialErrors,
  className = "stack",
  children,
}: FormProps): ReactNode {
  const locale = useLocale();
  const form = useRef<HTMLFormElement>(null);
  const [answerWithoutScript, actionWithoutScript] = useActionState(action, { fieldErrors: initialErrors });
  const [answer, setAnswer] = useState<FormState>();
  const [refused, setRefused] = useState(answerWithoutScript.values);
  const sentAlong = { ...hidden };
  for (const [name, value] of Object.entries(basedOn)) sentAlong[name] = refused?.[name] ?? value;
  const [shownAtFields, setShownAtFields] = useState(() => allHaveFields(answerWithoutScript, sentAlong));
  const [pending, startTransition] = useTransition();
  const state = answer ?? answerWithoutScript;

  // React would clear the fields after an action, and hand a lost connection to the error page.
  function send(event: SubmitEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent;
    if (submitter?.hasAttribute("formaction")) return;
    event.preventDefault();
    if (pending) return;
    const data = new FormData(event.currentTarget, submitter);
    startTransition(async () => {
      const next = await action({}, data).catch((error: unknown): FormState => {
        unstable_rethrow(error);
        return { message: commonTexts[locale].offline };
      });
      startTransition(() => {
        setAnswer({ ...next, values: answerWithoutScript.values });
        if (next.done) setRefused(undefined);
      });
    });
  }

  useLayoutEffect(() => {
    if (state.done && clearWhenDone) form.current?.reset();
    const invalid = [...(form.current?.querySelectorAll<HTMLElement>('[aria-invalid="true"]') ?? [])];
    setShownAtFields(invalid.length > 0 && invalid.length >= Object.keys(state.fieldErrors ?? {}).length);
    invalid[0]?.closest("details")?.setAttribute("open", "");
    invalid[0]?.focus();
  }, [state, clearWhenDone]);

  return (
    <form ref={form} action={actionWithoutScript} onSubmit={send} className={className} aria-busy={pending} noValidate>
      {Object.entries(sentAlong).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ""} />
      ))}
      <FormContext value={{ ...state, pending }}>{children}</FormContext>
      {state.message && !pending && (
        <Notice tone={state.done ? "pass" : "fail"} role={state.done ? "status" : "alert"}>
          {shownAtFields ? errorTexts[locale].checkFields : state.message}
          {state.signedOut && (
            <p>
              {commonTexts[locale].keptMeanwhile}{" "}
              <a href="/sign-in" target="_blank">
                {commonTexts[locale].signInElsewhere}
              </a>
            </p>
          )}
        </Notice>
      )}
    </form>
  );
}

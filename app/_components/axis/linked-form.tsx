"use client";

import { useSearchParams } from "next/navigation";
import { createContext, type ReactNode, use, useEffect, useEffectEvent, useRef } from "react";
import type { FieldErrors } from "@/lib/input";
import { echoedTexts } from "@/lib/link/apply";
import { fieldsToParams } from "@/lib/link/fields";
import { notedTexts, shownText, withForm, withTyped } from "@/lib/link/typed";
import type { Display } from "@/lib/quantities/units";
import { type LinkedFields, useLinkedFields } from "./use-linked-fields";

interface Axis extends LinkedFields {
  display: Display;
  errors: FieldErrors;
  /** What the control shows. */
  text: (name: string) => string;
  set: (name: string, typed: string) => void;
}

const AxisContext = createContext<Axis | null>(null);

export function useAxis(): Axis {
  const axis = use(AxisContext);
  if (!axis) throw new Error("An axis control needs a LinkedForm around it");
  return axis;
}

export interface LinkedFormProps {
  path: "/" | "/own-nut";
  query: string;
  display: Display;
  errors: FieldErrors;
  children: ReactNode;
}

/** A form whose whole state is the address. Without JavaScript, `/apply` turns what was typed into that address. */
export function LinkedForm({ path, query, display, errors, children }: LinkedFormProps): ReactNode {
  const linked = useLinkedFields(path, query, echoedTexts(new URLSearchParams(useSearchParams().toString()), display));
  const form = useRef<HTMLFormElement>(null);

  const text = (name: string): string => linked.typed[name] ?? shownText(linked.fields, name, display);
  const set = (name: string, value: string): void =>
    linked.edit(name, ({ fields, typed }) => {
      // Another unit for a ramp renames its field, so a text kept under the new name would be stale.
      const { [value]: stale, ...kept } = typed;
      return { fields: withTyped(fields, name, value, display), typed: { ...kept, [name]: value } };
    });

  // On a slow connection people type before the script has arrived.
  const catchUpWithEarlyTyping = useEffectEvent(() => {
    const entries = [...new FormData(form.current ?? undefined)].map(([name, value]) => [name, String(value)]);
    const early = new URLSearchParams(entries);
    const fields = withForm(linked.fields, early, display);
    if (`${fieldsToParams(fields)}` !== `${fieldsToParams(linked.fields)}`)
      linked.edit("form", () => ({ fields, typed: notedTexts(fields, early, display) }));
  });
  useEffect(() => catchUpWithEarlyTyping(), []);

  return (
    <form
      ref={form}
      action="/apply"
      autoComplete="off"
      aria-busy={linked.pending}
      className="group/axis grid items-start gap-5 lg:grid-cols-[26rem_minmax(0,1fr)] print:block"
      onSubmit={(event) => event.preventDefault()}
    >
      <input type="hidden" name="from" value={`${path}?${query}`} />
      {linked.pending && <span className="progress-bar" />}
      <AxisContext value={{ ...linked, display, errors, text, set }}>{children}</AxisContext>
    </form>
  );
}

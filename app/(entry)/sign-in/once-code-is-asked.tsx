"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { useForm } from "../../_components/form/form";

/** Most accounts have no second factor, so its field waits until a right password calls for it. */
export function OnceCodeIsAsked({ already, children }: { already: boolean; children: ReactNode }): ReactNode {
  const { asks, fieldErrors } = useForm();
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (asks === "code") place.current?.querySelector("input")?.focus();
  }, [asks]);
  if (!already && asks !== "code" && !fieldErrors?.code) return null;
  return (
    <div ref={place} className="stack">
      {children}
    </div>
  );
}

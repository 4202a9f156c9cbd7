"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLeaveGuard } from "../../../admin/[publication]/grid/use-leave-guard";

/** Asks before leaving, once anything is typed into the form that it stands in. A new `key` starts it afresh. */
export function UnsavedGuard({ question }: { question: string }): ReactNode {
  const place = useRef<HTMLSpanElement>(null);
  const [typed, setTyped] = useState(false);
  useLeaveGuard(false, typed, question);

  useEffect(() => {
    const form = place.current?.closest("form");
    const mark = (): void => setTyped(true);
    form?.addEventListener("input", mark);
    return () => form?.removeEventListener("input", mark);
  }, []);

  return <span ref={place} hidden />;
}

"use client";

import { type ReactNode, useId, useRef, useState } from "react";
import { Icon } from "../icon";

interface Props {
  url: string;
  texts: Record<"address" | "copy" | "copied" | "copyByHand", string>;
}

export function CopyField({ url, texts }: Props): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");

  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(url);
      setOutcome(texts.copied);
    } catch {
      // Browsers offer the clipboard only over HTTPS, and may refuse it even there.
      setOutcome(texts.copyByHand);
    }
  }

  return (
    <div className="field">
      <label htmlFor={id}>{texts.address}</label>
      <div className="flex gap-2">
        <input ref={input} id={id} className="input" value={url} readOnly onFocus={({ target }) => target.select()} />
        <button type="button" className="button shrink-0" onClick={() => void copy()}>
          <Icon name="copy" />
          {texts.copy}
        </button>
      </div>
      <p className="help min-h-4" role="status">
        {outcome}
      </p>
    </div>
  );
}

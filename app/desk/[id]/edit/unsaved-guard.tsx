"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { useLocale } from "../../../_components/locale";
import { Notice } from "../../../_components/status";
import { useLeaveGuard } from "../../../admin/[publication]/grid/use-leave-guard";
import { editorTexts } from "./texts";

const STORAGE_KEY = "fuso-unsaved-draft";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

interface Kept {
  /** The saved draft that it was typed over. */
  version: string;
  values: Record<string, string | boolean>;
}

const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";

function controlsOf(form: HTMLFormElement): Control[] {
  return [...form.querySelectorAll<Control>("input[name]:not([type=hidden], [role=combobox]), select, textarea")];
}

/** A browser may refuse storage. The question before leaving then has to do. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Says whether there was anything to put back. What was typed over another draft is dropped. */
function restore(form: HTMLFormElement, key: string, version: string): boolean {
  const kept = withStorage((storage) => JSON.parse(storage.getItem(key) ?? "null") as Kept | null);
  if (kept?.version !== version) {
    withStorage((storage) => storage.removeItem(key));
    return false;
  }
  for (const control of controlsOf(form)) {
    const value = kept.values[control.name];
    if (isCheckbox(control)) control.checked = value === true;
    else if (typeof value === "string") control.value = value;
  }
  return true;
}

/**
 * Asks before leaving, once anything is typed into the form that it stands in. A browser may not let the Back button be
 * asked about, so the tab also keeps the typing and puts it back on return. A new `key` starts it afresh.
 */
export function UnsavedGuard({ id, version }: { id: string; version: string }): ReactNode {
  const t = editorTexts[useLocale()];
  const place = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState(false);
  const [restored, setRestored] = useState(false);
  const key = `${STORAGE_KEY} ${id}`;
  useLeaveGuard(false, typed, t.leaveUnsaved);

  useEffect(() => {
    const form = place.current?.closest("form");
    if (!form) return;
    const keep = (): void => {
      const values = controlsOf(form).map((control) => [
        control.name,
        isCheckbox(control) ? control.checked : control.value,
      ]);
      withStorage((storage) =>
        storage.setItem(key, JSON.stringify({ version, values: Object.fromEntries(values) as Kept["values"] })),
      );
      setTyped(true);
    };
    form.addEventListener("input", keep);
    if (restore(form, key, version)) {
      setRestored(true);
      form.dispatchEvent(new Event("input"));
    }
    return () => form.removeEventListener("input", keep);
  }, [key, version]);

  function drop(): void {
    const form = place.current?.closest("form");
    form?.reset();
    form?.dispatchEvent(new Event("input"));
    withStorage((storage) => storage.removeItem(key));
    setTyped(false);
    setRestored(false);
  }

  return (
    <div ref={place} role="status" className="empty:hidden">
      {restored && (
        <Notice tone="info">
          <p>{t.restored}</p>
          <button type="button" className="button small mt-2" onClick={drop}>
            {t.dropRestored}
          </button>
        </Notice>
      )}
    </div>
  );
}

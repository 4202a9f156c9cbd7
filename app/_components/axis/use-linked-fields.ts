import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition } from "react";
import { type Fields, fieldsFromParams, fieldsToParams, withoutIdleFields } from "@/lib/link/fields";

const TYPING_PAUSE_MS = 250;

interface Draft {
  fields: Fields;
  /** The text of each control that the user has touched, exactly as typed. */
  typed: Fields;
}

export interface LinkedFields extends Draft {
  /** The results on the page are not yet those of the fields. */
  pending: boolean;
  /** Edits of one control in a row make one entry in the browser's history. */
  edit: (control: string, change: (draft: Draft) => Draft) => void;
}

function draftOf(query: string): Draft {
  return { fields: fieldsFromParams(new URLSearchParams(query)), typed: {} };
}

/** Keeps the address in step with the typing, and the fields in step with the address when Back or a link moves it. */
export function useLinkedFields(path: string, query: string, typed: Fields): LinkedFields {
  const router = useRouter();
  const [draft, setDraft] = useState(() => ({ ...draftOf(query), typed }));
  const [editing, setEditing] = useState<string | null>(null);
  const [navigating, startTransition] = useTransition();
  const sent = useRef({ queries: [query], control: "" });

  useEffect(() => {
    // Our own address coming back must not undo what has been typed since it left.
    const at = sent.current.queries.indexOf(query);
    if (at >= 0) return void sent.current.queries.splice(0, at);
    sent.current = { queries: [query], control: "" };
    setDraft(draftOf(query));
    setEditing(null);
  }, [query]);

  useEffect(() => {
    if (editing === null) return;
    const timer = setTimeout(() => {
      setEditing(null);
      const next = fieldsToParams(withoutIdleFields({ ...draft.fields, page: "" })).toString();
      if (next === sent.current.queries.at(-1)) return;
      const go = editing === sent.current.control ? "replace" : "push";
      sent.current = { queries: [...sent.current.queries, next], control: editing };
      startTransition(() => router[go](`${path}?${next}`, { scroll: false }));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft, editing, path, router]);

  function edit(control: string, change: (draft: Draft) => Draft): void {
    setDraft(change);
    setEditing(control);
  }

  return { ...draft, pending: editing !== null || navigating, edit };
}

"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useForm } from "@/app/_components/form/form";
import { defineTexts, type Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Progress } from "@/lib/tables/steps";

const ASK_EVERY_MS = 250;

const progressTexts = defineTexts({
  "pt-BR": {
    stages: {
      opening: "Abrindo a tabela",
      reading: "Lendo as células",
      comparing: "Comparando com o rascunho",
      checking: "Conferindo os valores",
      saving: "Gravando",
    },
    rows: (done: string, total: string) => `${done} de ${total} linhas`,
  },
  en: {
    stages: {
      opening: "Opening the table",
      reading: "Reading the cells",
      comparing: "Comparing with the draft",
      checking: "Checking the figures",
      saving: "Saving",
    },
    rows: (done, total) => `${done} of ${total} rows`,
  },
});

/** Not a server action, since those wait for the one that is running. */
async function askProgress(signal: AbortSignal): Promise<Progress | null> {
  const response = await fetch("/api/trpc/draft.progress", { signal });
  return ((await response.json()) as { result?: { data: Progress | null } }).result?.data ?? null;
}

function Meter({ locale }: { locale: Locale }): ReactNode {
  const [progress, setProgress] = useState<Progress | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    const ask = async (): Promise<void> => {
      const answer = await askProgress(stop.signal).catch(() => null);
      if (stop.signal.aborted) return;
      if (answer) setProgress(answer);
      timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    };
    let timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, []);
  if (!progress) return <span className="progress-bar" />;

  const t = progressTexts[locale];
  const { stage, done, total } = progress;
  return (
    <label className="card fixed inset-x-4 bottom-4 z-20 mx-auto flex max-w-md flex-col gap-2 shadow-lg">
      <span className="flex flex-wrap justify-between gap-x-4">
        <strong>{t.stages[stage]}…</strong>
        {total > 0 && (
          <span className="text-muted tabular-nums">
            {t.rows(formatNumber(done, locale), formatNumber(total, locale))}
          </span>
        )}
      </span>
      <progress
        className="h-2 w-full overflow-hidden rounded-full bg-accent-soft [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-accent-soft [&::-webkit-progress-value]:bg-accent"
        max={total || undefined}
        value={total ? done : undefined}
      />
    </label>
  );
}

/** How far the server is with the enclosing form's import or publication. */
export function FormProgress({ locale }: { locale: Locale }): ReactNode {
  return useForm().pending && <Meter locale={locale} />;
}

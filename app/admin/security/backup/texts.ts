import { defineTexts, type Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";

export const backupTexts = defineTexts({
  "pt-BR": {
    title: "Cópia de segurança",
    lead: "Um arquivo com tudo: contas, catálogo, preços, orçamentos e anexos. Guarde-o fora do servidor, e em segredo.",
    never: "Nenhuma foi feita ainda.",
    last: (instant: string) => `A última é de ${instant}.`,
    allow: "Liberar o download",
    download: "Baixar a cópia",
    schedule:
      "Para ter uma por dia, quem cuida do servidor agenda o comando fuso backup. O comando fuso restore a restaura.",
  },
  en: {
    title: "Backup",
    lead: "One file with everything: accounts, catalog, prices, quotes and attachments. Keep it off the server, and secret.",
    never: "None has been made yet.",
    last: (instant) => `The last is of ${instant}.`,
    allow: "Unlock the download",
    download: "Download the backup",
    schedule:
      "For one a day, whoever runs the server schedules the command fuso backup. The command fuso restore loads it.",
  },
});

export function lastBackupText(lastAt: string | null, locale: Locale, timeZone: string): string {
  const t = backupTexts[locale];
  return lastAt ? t.last(formatInstant(lastAt, locale, timeZone)) : t.never;
}

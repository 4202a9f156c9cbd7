import { defineTexts } from "../i18n";
import { commonTexts } from "../i18n/common.texts";
import { type Display, formatQuantity } from "../quantities/units";
import { type Caveat, isWorse } from "../sheet/caveat";
import { describeShortfall } from "./checks";

/** A sheet that stays as it was printed, or one that is shown as it is judged today. */
export type CaveatSubject = "printed" | "judgedAgain";

const caveatTexts = defineTexts({
  "pt-BR": {
    worse: { fail: "Hoje este fuso não atende", unverified: "Hoje este fuso não está verificado" },
    changed: (was: string, verdict: string) => `O resultado mudou de “${was}” para “${verdict}”`,
    short: { printed: "Esta rosca é curta para o curso pedido", judgedAgain: "A rosca ficou mais longa" },
    thread: {
      printed: (was: string, needed: string) =>
        `Com ${was} de rosca, a castanha não percorre o curso inteiro: são precisos ${needed}.`,
      judgedAgain: (was: string, needed: string) =>
        `A rosca passou de ${was} para ${needed}: a castanha não percorria o curso inteiro.`,
    },
    unit: (name: string) => `Pelo catálogo de hoje, o mancal ${name} não está disponível para este fuso`,
    more: "Hoje há mais a verificar neste fuso",
    method: "O cálculo agora verifica o eixo inteiro: também os mancais, as pontas e o motor.",
    catalog: (version: number) => `O catálogo está agora na versão ${version}.`,
    stays: "O que foi impresso não mudou.",
  },
  en: {
    worse: { fail: "Today this screw fails", unverified: "Today this screw is not verified" },
    changed: (was, verdict) => `The result changed from “${was}” to “${verdict}”`,
    short: { printed: "This thread is too short for the stroke", judgedAgain: "The thread is now longer" },
    thread: {
      printed: (was, needed) => `On ${was} of thread the nut cannot travel the whole stroke: it needs ${needed}.`,
      judgedAgain: (was, needed) => `The thread went from ${was} to ${needed}: the nut could not travel all of it.`,
    },
    unit: (name) => `By today's catalog, support unit ${name} is not to be had for this screw`,
    more: "Today there is more to verify on this screw",
    method: "The calculation now checks the whole axis: its bearings, shaft ends and motor too.",
    catalog: (version) => `The catalog is now at version ${version}.`,
    stays: "What was printed has not changed.",
  },
});

export interface CaveatSummary {
  tone: "fail" | "warn" | "info";
  title: string;
  reasons: string[];
  cause: string;
}

export function caveatSummary(caveat: Caveat, subject: CaveatSubject, display: Display): CaveatSummary {
  const t = caveatTexts[display.locale];
  const names = commonTexts[display.locale].verdict;
  const { was, verdict, isNewMethod, newCatalogVersion, shortfalls, shortThread, lostUnit } = caveat;
  const length = (mm: number): string => formatQuantity(mm, "length", display);
  const isPrinted = subject === "printed";
  const hasChanged = isPrinted ? isWorse(caveat) : was !== verdict;
  const change = isPrinted && verdict !== "pass" ? t.worse[verdict] : t.changed(names[was], names[verdict]);
  // What fails is the reason enough: the rest is in the report.
  const deciding =
    hasChanged || verdict === "unverified"
      ? shortfalls.filter(({ status }) => verdict !== "fail" || status === "fail")
      : [];
  const causes = [isNewMethod && t.method, newCatalogVersion && t.catalog(newCatalogVersion), isPrinted && t.stays];
  return {
    tone: hasChanged && verdict === "fail" ? "fail" : isWorse(caveat) || shortThread || !hasChanged ? "warn" : "info",
    title: hasChanged ? change : shortThread ? t.short[subject] : lostUnit ? t.unit(lostUnit) : t.more,
    reasons: [
      ...deciding.map((check) => describeShortfall(check, display)),
      ...(lostUnit && (hasChanged || shortThread) ? [`${t.unit(lostUnit)}.`] : []),
      ...(shortThread ? [t.thread[subject](length(shortThread.wasMm), length(shortThread.neededMm))] : []),
    ],
    cause: causes.filter(Boolean).join(" "),
  };
}

import type { Nut } from "@/lib/catalog/model";
import { inEveryLanguage, type Localized } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";

/** A text with the nuts, or whole series, that it is about. */
interface Remark extends Localized {
  on: string[];
}

const NOTES: Remark[] = [
  { on: ["9RFSI2005-4.0P"], "pt-BR": "Código impresso como 9RFSI2005-40P.", en: "Code printed as 9RFSI2005-40P." },
  { on: ["RFSW2510-5.0P"], "pt-BR": "Código impresso como RFSW22510-5.0P.", en: "Code printed as RFSW22510-5.0P." },
  {
    on: ["RFSW4010-5.0P"],
    "pt-BR": "Voltas impressas como 2.5x1; o código indica 2.5x2.",
    en: "Turns printed as 2.5x1; the code says 2.5x2.",
  },
  {
    on: ["RFSB"],
    "pt-BR": "Série impressa como RF5B no título da tabela.",
    en: "Series printed as RF5B in the table's heading.",
  },
  {
    on: ["BD"],
    "pt-BR": "O L impresso (L1) corresponde a uma só castanha. Adotamos 2·L + espaçador (Ap) para o par.",
    en: "The printed L (L1) matches a single nut. We take 2·L + spacer (Ap) for the pair.",
  },
];

const DOUBTS: Remark[] = [
  {
    on: ["9RFSIN4010-4.0P", "9RFSI4010-4.0P"],
    "pt-BR":
      "A 9RFSIN4010-4.0P tem C = 2.430 kgf e a 9RFSI4010-4.0P, 2.630 kgf, com fuso, esferas, voltas e C0 iguais.",
    en: "9RFSIN4010-4.0P has C = 2,430 kgf and 9RFSI4010-4.0P 2,630 kgf, though shaft, balls, turns and C0 are equal.",
  },
  {
    on: ["9RFSIN2510-4.0P"],
    "pt-BR": "Consta com esferas de 4,762 mm no fuso PS2510A, no qual as castanhas RFSW usam esferas de 6,35 mm.",
    en: "Listed with 4.762 mm balls on shaft PS2510A, on which the RFSW nuts use 6.35 mm balls.",
  },
  {
    on: ["RFSW2510-5.0P", "RFSW3210-5.0P"],
    "pt-BR": "A RFSW2510-5.0P (C = 3.200 kgf) supera a RFSW3210-5.0P (3.130 kgf), que é maior.",
    en: "RFSW2510-5.0P (C = 3,200 kgf) outrates RFSW3210-5.0P (3,130 kgf), which is larger.",
  },
  {
    on: ["BE.40.10"],
    "pt-BR":
      "Com o círculo de furação de 81 mm, os furos de 18 mm invadem o corpo de 65 mm. Na BR.40.10 ele mede 91 mm.",
    en: "On the 81 mm bolt circle, the 18 mm holes cut into the 65 mm body. That of BR.40.10 is 91 mm.",
  },
  {
    on: ["BFD.50.06", "BF.50.06"],
    "pt-BR": "A BFD.50.06, com 4 circuitos, tem C = 51.040 N: o dobro da BF.50.06, com 5.",
    en: "BFD.50.06, with 4 circuits, has C = 51,040 N: double that of BF.50.06, with 5.",
  },
  {
    on: ["BF.40.10", "BFD.40.10"],
    "pt-BR": "A BF.40.10 tem C = 54.400 N e a BFD.40.10, 38.500 N, com fuso e circuitos iguais.",
    en: "BF.40.10 has C = 54,400 N and BFD.40.10 38,500 N, though shaft and circuits are equal.",
  },
  {
    on: ["BF.50.05", "BF.40.05"],
    "pt-BR": "A BF.50.05 (C = 23.200 N) fica abaixo da BF.40.05 (26.600 N), que é menor.",
    en: "BF.50.05 (C = 23,200 N) falls below BF.40.05 (26,600 N), which is smaller.",
  },
  {
    on: ["BE"],
    "pt-BR": "As cargas estáticas da série BE são de 2,0 a 4,1 vezes as da série BR nos mesmos fusos.",
    en: "The BE series' static ratings are from 2.0 to 4.1 times those of the BR series on the same shafts.",
  },
];

export function ballMisprint(ballDiameterMm: number): Localized {
  const printed = Math.round(ballDiameterMm * 1000);
  return {
    "pt-BR": `Diâmetro da esfera impresso como ${printed}, sem a vírgula: são ${formatNumber(ballDiameterMm, "pt-BR")} mm.`,
    en: `Ball diameter printed as ${printed}, without its decimal mark: it is ${formatNumber(ballDiameterMm, "en")} mm.`,
  };
}

function joined(texts: Localized[]): Localized | null {
  return texts.length === 0 ? null : inEveryLanguage((locale) => texts.map((text) => text[locale]).join(" "));
}

export function remarksOn(code: string, series: string, ownNote?: Localized): Pick<Nut, "note" | "doubt"> {
  const applies = ({ on }: Remark): boolean => on.includes(code) || on.includes(series);
  return {
    note: joined([...NOTES.filter(applies), ...(ownNote ? [ownNote] : [])]),
    doubt: joined(DOUBTS.filter(applies)),
  };
}

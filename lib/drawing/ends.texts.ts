import { defineTexts } from "../i18n";

export const endTexts = defineTexts({
  "pt-BR": {
    sides: { drive: "Ponta do acionamento", far: "Ponta oposta" },
    tips: { keyway: "Rasgo de chaveta, visto da ponta", flats: "Planos, vistos da ponta" },
    details: {
      journalFit: "ajuste do colo",
      locknut: "comprimento da rosca de trava",
      groove: "ranhura do anel elástico",
      driveSeatFit: "ajuste da sede do acoplamento",
      keyway: "rasgo de chaveta",
      keyFit: "ajuste do rasgo de chaveta",
      flats: "planos",
    },
    notes: {
      figures: (units: string, maker: string | null) =>
        `Pontas para ${units}, com as medidas ${maker ? `da ${maker}` : "do catálogo do fornecedor"}. Elas variam entre fabricantes: confirmar com o do mancal.`,
      missing: (details: string) => `Falta no catálogo, definir antes de usinar: ${details}.`,
      locknutThread: (name: string) => `A rosca de trava é ${name}.`,
      runOuts:
        "Limites conforme ISO 286. Batimentos conforme a HIWIN: A é o colo do acionamento, B o oposto, C a pista das esferas.",
      fromTip: "O rasgo ou os planos partem da ponta, e os planos são opostos: posições inferidas.",
      practice:
        "Prática usual, salvo outra indicação: chanfros como desenhados, tolerâncias gerais ISO 2768-m, rosca de trava direita 6g, ranhura com fundo conforme DIN 471 e posição +0,2/0, colos com Ra 0,8 e raio de até 0,3 no encosto, furos de centro permitidos.",
      hand: "O catálogo não informa o sentido da hélice do fuso: confirmar com o fabricante.",
      perDrawing:
        "Pontas conforme o desenho do cliente, que prevalece. Aqui aparece só o material reservado para elas: conferir o comprimento total com o desenho antes de cortar.",
      noUnit:
        "Nenhum mancal do catálogo serve, e as pontas são só uma estimativa pelo diâmetro do fuso: não cortar nem usinar antes de escolher o rolamento e a sede do acoplamento.",
    },
  },
  en: {
    sides: { drive: "Drive end", far: "Far end" },
    tips: { keyway: "Keyway, seen from the tip", flats: "Flats, seen from the tip" },
    details: {
      journalFit: "journal fit",
      locknut: "locknut thread length",
      groove: "retaining-ring groove",
      driveSeatFit: "drive seat fit",
      keyway: "keyway",
      keyFit: "keyway fit",
      flats: "flats",
    },
    notes: {
      figures: (units, maker) =>
        `Ends for ${units}, to ${maker ? `${maker}'s figures` : "the figures of the seller's catalog"}. Makers differ: confirm with the support unit's.`,
      missing: (details) => `Missing from the catalog, to be settled before machining: ${details}.`,
      locknutThread: (name) => `The locknut thread is ${name}.`,
      runOuts:
        "Limits to ISO 286. Run-outs are HIWIN's: A is the drive end's journal, B the far one, C the ball track.",
      fromTip: "The keyway or the flats start at the tip, and the flats are opposite each other: both are inferred.",
      practice:
        "Usual practice, unless stated otherwise: chamfers as drawn, general tolerances ISO 2768-m, locknut thread right-hand 6g, groove diameter to DIN 471 and its position +0.2/0, journals Ra 0.8 with a radius up to 0.3 at the shoulder, centre holes allowed.",
      hand: "The catalog does not state the hand of the ball track: confirm with the manufacturer.",
      perDrawing:
        "The ends follow the customer's drawing, which governs. Only the stock left for them is shown here: check the overall length against it before cutting.",
      noUnit:
        "No support unit in the catalog fits, and the ends are only an estimate from the screw's diameter: do not cut or machine before the bearing and the drive seat are chosen.",
    },
  },
});

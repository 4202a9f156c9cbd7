import { defineTexts } from "../../i18n";

export const plausibilityTexts = defineTexts({
  "pt-BR": {
    repeatedKey: (name: string) => `Repete ${name}, que já está na tabela.`,
    largeJump: (before: string, after: string) =>
      `Mudança grande desde a versão publicada: de ${before} para ${after}.`,
    unknownManufacturer: (name: string) =>
      `O fabricante “${name}” não está cadastrado. Inclua-o na tabela de fabricantes ou corrija o nome.`,
    unknownSeries: (maker: string, series: string) =>
      `${maker} não tem a série “${series}”. Inclua-a na tabela de séries, com forma e pré-carga, ou corrija o nome.`,
    rootOverNominal: (root: string, d: string) =>
      `O diâmetro de raiz (${root} mm) deve ser menor que o do fuso (${d} mm).`,
    bodyUnderScrew: (D: string, d: string) => `O corpo da castanha (D = ${D} mm) deve ser maior que o fuso (${d} mm).`,
    flangeUnderBody: (A: string, D: string) => `O flange (A = ${A} mm) deve ser maior que o corpo (D = ${D} mm).`,
    boltCircleInBody: (W: string, D: string) =>
      `O círculo de furação (W = ${W} mm) deve ser maior que o corpo (D = ${D} mm).`,
    boltCircleOutside: (W: string, A: string) =>
      `O círculo de furação (W = ${W} mm) fica fora do flange (A = ${A} mm).`,
    lostDecimal: (length: string, d: string) =>
      `${length} mm é desproporcional a um fuso de ${d} mm. A vírgula decimal se perdeu ou saiu do lugar?`,
    lowRating: (rating: string, usual: string, asKgf: string) =>
      `${rating} N é muito pouco: castanhas deste porte têm cerca de ${usual} N. Se o valor estava em kgf, são ${asKgf} N.`,
    highRating: (rating: string, usual: string) =>
      `${rating} N é demais: castanhas deste porte têm cerca de ${usual} N. Confira a unidade e a vírgula.`,
    swappedRatings: (C0: string, C: string) =>
      `A carga estática (${C0} N) é menor que a dinâmica (${C} N). Estão trocadas?`,
    holesCutBody: (X: string, W: string, D: string) =>
      `Furos de ${X} mm num círculo de ${W} mm invadem o corpo de ${D} mm.`,
    holesCutRim: (X: string, W: string, A: string) =>
      `Furos de ${X} mm num círculo de ${W} mm saem do flange de ${A} mm.`,
    missingDimension: (letter: string) =>
      `Sem ${letter}, o desenho e os comprimentos desta castanha ficam incompletos.`,
    twinRatings: (strong: string, weak: string) =>
      `${strong} e ${weak} têm fuso, esferas, voltas e carga estática iguais, mas outra carga dinâmica.`,
    fewerTurnsStronger: (strong: string, weak: string) =>
      `${strong} supera em muito ${weak}, no mesmo fuso e sem ter mais voltas.`,
    smallerStronger: (strong: string, weak: string) =>
      `${strong} supera ${weak}, que é maior, na mesma série e com passo e voltas iguais.`,
    farFromSimilar: (rating: string, times: string) =>
      `Por volta, a carga estática de ${rating} N é ${times} vezes a usual das castanhas do mesmo fuso.`,
    ballSizes: (shaft: string, own: string, other: string, usual: string) =>
      `Usa esferas de ${own} mm no fuso ${shaft}, no qual ${other} usa as de ${usual} mm.`,
    reversedRange: "O mínimo é maior que o máximo.",
    backlashBands: "Cada faixa deve ir do diâmetro menor ao maior, sem se sobrepor a outra.",
    dnOrder: "O limite do fuso laminado é maior que o do retificado. Estão trocados?",
    preloadAsFraction: (percent: string) =>
      `Uma pré-carga de ${percent} % é mínima. Para 13 %, escreva 13, e não 0,13.`,
    noPreload: "Uma castanha dupla costuma ter pré-carga, que reduz a vida útil calculada.",
    journalOverScrew: "O colo deve ser menor que o maior fuso deste mancal.",
    couplingOverJournal: "A ponta do acoplamento não passa pelo rolamento: é maior que o colo fixo.",
    limitOverRating: "A carga limite é maior que a carga dinâmica. Estão trocadas?",
    zeroPrice: "Zero quer dizer de graça. Se não há preço, deixe a célula vazia.",
    gradeOrder: "O fuso mais preciso custa menos que o de classe inferior.",
    repeatedErpCode: (code: string) =>
      `Este código no ERP também é o de ${code}. Enquanto for dos dois, não identifica nenhum.`,
    unknownCode: (code: string) => `O catálogo não tem castanha, fuso nem mancal com o código ${code}.`,
    shaftAsPart: "Um fuso é vendido por metro, e este preço de peça não é usado. Passe-o para a coluna da sua classe.",
    ownShaftPrice: (shaft: string) =>
      `Para esta castanha vale este preço, e não o do fuso ${shaft}. Esvazie a célula para usar o do fuso.`,
    outdatedRow: (code: string) => `Esta castanha agora se chama ${code}, e vale a linha com esse código. Exclua esta.`,
    formerCodeTaken: (code: string, other: string) =>
      `${code} também identifica a castanha ${other}. Mude o código dela, ou tire-o dos códigos anteriores desta.`,
  },
  en: {
    repeatedKey: (name) => `Repeats ${name}, which is already in the table.`,
    largeJump: (before, after) => `A large change since the published version: from ${before} to ${after}.`,
    unknownManufacturer: (name) =>
      `There is no manufacturer “${name}”. Add it to the manufacturers table, or correct the name.`,
    unknownSeries: (maker, series) =>
      `${maker} has no series “${series}”. Add it to the series table, with its shape and preload, or correct the name.`,
    rootOverNominal: (root, d) => `The root diameter (${root} mm) must be under the nominal diameter (${d} mm).`,
    bodyUnderScrew: (D, d) => `The nut's body (D = ${D} mm) must be wider than the screw (${d} mm).`,
    flangeUnderBody: (A, D) => `The flange (A = ${A} mm) must be wider than the body (D = ${D} mm).`,
    boltCircleInBody: (W, D) => `The bolt circle (W = ${W} mm) must be wider than the body (D = ${D} mm).`,
    boltCircleOutside: (W, A) => `The bolt circle (W = ${W} mm) lies outside the flange (A = ${A} mm).`,
    lostDecimal: (length, d) =>
      `${length} mm is out of proportion to a ${d} mm screw. Was a decimal mark lost or misplaced?`,
    lowRating: (rating, usual, asKgf) =>
      `${rating} N is very little: nuts of this size have about ${usual} N. If the figure was in kgf, it is ${asKgf} N.`,
    highRating: (rating, usual) =>
      `${rating} N is too much: nuts of this size have about ${usual} N. Check the unit and the decimal mark.`,
    swappedRatings: (C0, C) => `The static rating (${C0} N) is under the dynamic one (${C} N). Are they swapped?`,
    holesCutBody: (X, W, D) => `${X} mm holes on a ${W} mm circle cut into the ${D} mm body.`,
    holesCutRim: (X, W, A) => `${X} mm holes on a ${W} mm circle break out of the ${A} mm flange.`,
    missingDimension: (letter) => `Without ${letter}, this nut's drawing and lengths are incomplete.`,
    twinRatings: (strong, weak) =>
      `${strong} and ${weak} have the same shaft, balls, turns and static rating, but not the same dynamic rating.`,
    fewerTurnsStronger: (strong, weak) => `${strong} far outrates ${weak}, on the same shaft and with no more turns.`,
    smallerStronger: (strong, weak) => `${strong} outrates the larger ${weak} of the same series, lead and turns.`,
    farFromSimilar: (rating, times) =>
      `Per turn, the static rating of ${rating} N is ${times} times that usual among the nuts on this shaft.`,
    ballSizes: (shaft, own, other, usual) =>
      `Runs ${own} mm balls on shaft ${shaft}, on which ${other} runs ${usual} mm balls.`,
    reversedRange: "The minimum is over the maximum.",
    backlashBands: "Each band must run from the smaller diameter to the larger, and overlap no other.",
    dnOrder: "The limit for rolled screws is over that for ground ones. Are they swapped?",
    preloadAsFraction: (percent) => `A preload of ${percent} % is next to none. For 13 %, write 13 and not 0.13.`,
    noPreload: "A double nut usually has a preload, which shortens its computed life.",
    journalOverScrew: "The journal must be under this unit's largest screw.",
    couplingOverJournal: "The coupling end does not pass through the bearing: it is wider than the fixed journal.",
    limitOverRating: "The load limit is over the dynamic rating. Are they swapped?",
    zeroPrice: "Zero means free. If there is no price, leave the cell empty.",
    gradeOrder: "The more accurate shaft costs less than the lower grade.",
    repeatedErpCode: (code) => `${code} has this ERP code too. While both have it, it finds neither.`,
    unknownCode: (code) => `The catalog has no nut, shaft or support unit with the code ${code}.`,
    shaftAsPart: "A shaft is sold by the metre, and this price of a part is not used. Move it to its grade's column.",
    ownShaftPrice: (shaft) =>
      `This price holds for this nut, and not that of shaft ${shaft}. Empty the cell to use the shaft's.`,
    outdatedRow: (code) => `This nut is now called ${code}, and the row with that code holds. Delete this one.`,
    formerCodeTaken: (code, other) =>
      `${code} also identifies the nut ${other}. Change that one's code, or take it out of this one's former codes.`,
  },
});

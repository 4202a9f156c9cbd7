import { defineTexts } from "../i18n";

export const warningTexts = defineTexts({
  "pt-BR": {
    accelerationIgnored:
      "A velocidade constante deixa de fora a aceleração, que em um eixo rápido é a maior parte da força. Prefira o ciclo de ida e volta.",
    triangularProfile: (speed: string) =>
      `As rampas não cabem no curso: o eixo só chega a ${speed}, e é essa a velocidade verificada.`,
    weightLeftOut: (weight: string) =>
      `Nenhuma etapa da tabela alcança o peso (${weight}), que parece ter ficado de fora. A tabela pede a força total.`,
    forcesOutsideTable:
      "Com uma tabela de cargas, a força de processo e o arraste das guias não são somados: inclua-os em cada etapa.",
    lowOperationFactor: (min: string, max: string) =>
      `O fator de operação está abaixo da faixa para esta velocidade (${min} a ${max}): a vida sai otimista.`,
    lowStaticFactor: (min: string) => `O fator estático está abaixo de ${min}, o mínimo do catálogo.`,
    brakeNeeded: "Um fuso de esferas não segura a carga: sem energia, o eixo desce. Ele precisa de freio.",
    brakeTorque: (torque: string) => `Torque mínimo de frenagem no fuso: ${torque}, sem margem de segurança.`,
    thrustBearingNeeded:
      "Mesmo com as duas pontas apoiadas, uma delas precisa de um rolamento que receba a força axial.",
    tensionAssumed: "A flambagem não foi verificada, pois o fuso foi declarado sempre tracionado.",
    forceReverses: "Neste ciclo a força muda de sentido: confirme que o fuso nunca é comprimido.",
    gradeToConfirm: (grade: string) =>
      `A classe ${grade} depende de confirmação de vendas: os catálogos não dizem quais séries são retificadas.`,
    motorInertiaMissing: "Sem a inércia do rotor, os torques de pico e RMS saem menores que os reais.",
    shortSpan: (left: string, needed: string) =>
      `A distância entre mancais informada deixa só ${left} de curso. O curso pedido exige ${needed} entre mancais.`,
    longShaft: (extra: string, span: string) =>
      `O comprimento total informado tem ${extra} a mais, postos na ponta de acionamento. Se os mancais ficarem nas pontas, a distância entre eles será ${span}.`,
    longOverhang: (length: string) =>
      `A ponta de acionamento sai ${length} do mancal. Esse balanço não é verificado e pode vibrar: apoie-o ou encurte o fuso.`,
    passesThere: "Com essa distância, a castanha atende.",
    failsThere: "Com essa distância, a castanha NÃO atende.",
    preloadLimitsLife: "A pré-carga limita a vida desta castanha.",
    lowerPreload: (percent: string) => `Com até ${percent} de C, a vida exigida é alcançada.`,
    noPreloadPasses: "Nem com 2 % de C ela alcança a vida exigida.",
    preloadLost: (limit: string) =>
      `Acima de ${limit} a pré-carga se anula e a folga volta. O ciclo passa dessa força.`,
    preloadRemoved: "Com pré-carga abaixo de 2 %, não conte com folga zero. Confirme com vendas se é fornecida assim.",
    supportBearingWeak: (unit: string, life: string, limit: string) =>
      `O rolamento do mancal ${unit} não basta para esta aplicação: vida de ${life}, carga limite de ${limit}.`,
    nextUnit: (unit: string) => `O ${unit} cabe neste fuso e atende.`,
    noNextUnit: "Nenhum mancal do catálogo que caiba neste fuso atende: use um rolamento mais forte ou um fuso maior.",
    supportUnitReplaced: (asked: string) =>
      `O mancal “${asked}” não consta no catálogo ou não cabe neste fuso. Foi usado o menor que cabe.`,
    noSupportUnit:
      "Nenhum mancal do catálogo cabe neste fuso: as pontas são provisórias e o rolamento não foi verificado.",
    finerGradeAdvised: (grade: string) => `Para o erro de posição pedido, use a classe ${grade}.`,
    preloadedNutAdvised: "Para a precisão pedida, use uma castanha pré-carregada (filtro de folga zero).",
    pairLength: (length: string) =>
      `O L do catálogo é o de uma só castanha. A rosca e o desenho usam o par com o espaçador: ${length}.`,
    nutLengthAssumed: (length: string) =>
      `O catálogo não dá o comprimento desta castanha. Adotamos ${length}: confirme com vendas.`,
    ownLengthAssumed: (length: string) => `Sem o comprimento da castanha, foram adotados ${length}.`,
    spanLengthened: (span: string) =>
      `Nenhuma castanha cabe em um vão igual ao curso. Os números são desse vão, como nos catálogos, mas o fuso é verificado, desenhado e pedido com ${span} entre mancais.`,
    otherUnitUsed: (asked: string, used: string) =>
      `O mancal “${asked}” não consta no catálogo ou não cabe neste fuso. Foi usado o ${used}.`,
    rootEstimated: (root: string) => `O diâmetro de raiz, ${root}, é uma estimativa a partir do diâmetro e do passo.`,
    rigidityEstimated: "O catálogo não dá a rigidez desta castanha: o erro de posição usa uma estimativa baixa.",
    sagging: (sag: string) => `O fuso cede ${sag} sob o próprio peso, o que traz vibração e desgaste.`,
    farEndSlidesAssumed:
      "O mancal oposto ao motor deve ficar livre para deslizar no sentido do fuso. Preso, ele é sobrecarregado quando o fuso aquece.",
    longSeat: (extra: string) =>
      `A ponta de acionamento tem ${extra} a mais que a de catálogo. Confira os dois comprimentos do código de pedido.`,
    steadyRestsAssumed: (count: number) =>
      `O resultado conta com ${count === 1 ? "um apoio intermediário" : `${count} apoios intermediários`}, fora do pedido, por onde a castanha deve poder passar.`,
    shortStroke: (life: string) =>
      `O curso é menor que três comprimentos de castanha. Para isso a HIWIN recomenda fw de 3 a 5; com fw 3, a vida seria ${life}.`,
    jamOverload: (thrust: string, torque: string) =>
      `Em um travamento, o motor empurra com ${thrust}, o que pode flambar ou marcar o fuso. Limite o torque do motor a ${torque}.`,
    needsSlip: "Como a aceleração pede mais que isso, limite-o com um acoplamento de segurança, e não no acionamento.",
    warmUpNotGiven:
      "Com as duas pontas fixas, o fuso carrega os mancais ao aquecer, e nenhum aquecimento foi informado.",
    toleratedRise: (rise: string) => `Eles toleram ${rise}. Se puder aquecer mais, deixe o mancal oposto deslizar.`,
    pretensionTooWarm: (rise: string) => `A HIWIN só recomenda pré-tensão para aquecimentos abaixo de ${rise}.`,
    ownBearing: (figures: string[]) =>
      `O resultado só vale com um rolamento fixo do cliente que tenha pelo menos ${figures.join(" e ")}.`,
    ofRating: (rating: string) => `${rating} de carga dinâmica axial`,
    ofLoadLimit: (limit: string) => `${limit} de carga limite`,
    retiredNut: "Esta castanha saiu de linha.",
    doubtfulFigure: (doubt: string) => `Dado duvidoso no catálogo, mantido como impresso: ${doubt}`,
  },
  en: {
    accelerationIgnored:
      "Steady speed leaves out acceleration, which on a fast axis is most of the force. Prefer the out-and-back cycle.",
    triangularProfile: (speed) =>
      `The ramps do not fit in the stroke: the axis reaches only ${speed}, and that is the speed checked.`,
    weightLeftOut: (weight) =>
      `No step of the table reaches the weight (${weight}), which seems left out. The table takes the total force.`,
    forcesOutsideTable: "With a duty table, the process force and guide drag are not added: include them in each step.",
    lowOperationFactor: (min, max) =>
      `The operation factor is under the band for this speed (${min} to ${max}): the life is optimistic.`,
    lowStaticFactor: (min) => `The static factor is under ${min}, the catalog's lowest.`,
    brakeNeeded: "A ball screw never holds a load: without power, the axis runs down. It needs a brake.",
    brakeTorque: (torque) => `Least braking torque at the screw: ${torque}, with no safety margin.`,
    thrustBearingNeeded: "Even with both ends simply supported, one of them needs a bearing that takes the thrust.",
    tensionAssumed: "Buckling is not checked, as the shaft is stated to be always in tension.",
    forceReverses: "In this cycle the force changes direction: make sure that the shaft is never compressed.",
    gradeToConfirm: (grade) =>
      `Grade ${grade} is subject to confirmation by sales: the catalogs do not say which series come ground.`,
    motorInertiaMissing: "Without the rotor's inertia, the peak and RMS torques come out lower than they are.",
    shortSpan: (left, needed) =>
      `The given bearing span leaves only ${left} of stroke. The stroke asked for needs a span of ${needed}.`,
    longShaft: (extra, span) =>
      `The given overall length has ${extra} to spare, put on the drive end. If the bearings sit at the very ends, the span is ${span}.`,
    longOverhang: (length) =>
      `The drive end sticks out ${length} from its bearing. That overhang is not checked and may whirl: support it or shorten the shaft.`,
    passesThere: "With that span the nut passes.",
    failsThere: "With that span the nut does NOT pass.",
    preloadLimitsLife: "The preload limits this nut's life.",
    lowerPreload: (percent) => `With up to ${percent} of C, the required life is reached.`,
    noPreloadPasses: "Not even at 2 % of C does it reach the required life.",
    preloadLost: (limit) => `Over ${limit} the preload is gone and backlash returns. The cycle exceeds that force.`,
    preloadRemoved:
      "With a preload under 2 %, do not count on zero backlash. Ask sales whether it is supplied that way.",
    supportBearingWeak: (unit, life, limit) =>
      `The bearing of support unit ${unit} falls short of this application: life ${life}, load limit ${limit}.`,
    nextUnit: (unit) => `${unit} fits this screw and passes.`,
    noNextUnit: "No unit of the catalog that fits this screw passes: use a stronger bearing or a larger screw.",
    supportUnitReplaced: (asked) =>
      `Support unit “${asked}” is not in the catalog or does not fit this screw. The smallest that fits is used.`,
    noSupportUnit:
      "No support unit of the catalog fits this screw: the ends are provisional and no bearing is checked.",
    finerGradeAdvised: (grade) => `For the positioning error asked for, use grade ${grade}.`,
    preloadedNutAdvised: "For the accuracy asked for, use a preloaded nut (the zero backlash filter).",
    pairLength: (length) =>
      `The catalog's L is that of one nut. The thread and the drawing take the pair with its spacer: ${length}.`,
    nutLengthAssumed: (length) => `The catalog gives no length for this nut. We take ${length}: confirm it with sales.`,
    ownLengthAssumed: (length) => `Without the nut's length, ${length} was assumed.`,
    spanLengthened: (span) =>
      `No nut fits a span equal to the stroke. The figures are for that span, as in the catalogs, but the shaft is checked, drawn and ordered with ${span} between bearings.`,
    otherUnitUsed: (asked, used) =>
      `Support unit “${asked}” is not in the catalog, or does not fit this screw. ${used} was used.`,
    rootEstimated: (root) => `The root diameter, ${root}, is an estimate from the diameter and the lead.`,
    rigidityEstimated: "The catalog gives no rigidity for this nut: the positioning error uses a low estimate.",
    sagging: (sag) => `The shaft sags ${sag} under its own weight, which brings vibration and wear.`,
    farEndSlidesAssumed:
      "The far bearing must be free to slide along the shaft. Held fast, it is overloaded when the shaft warms up.",
    longSeat: (extra) =>
      `The drive end is ${extra} longer than the catalog's. Check the two lengths in the order code.`,
    steadyRestsAssumed: (count) =>
      `The result counts on ${count === 1 ? "a steady rest" : `${count} steady rests`}, not in the order, which the nut must be able to pass.`,
    shortStroke: (life) =>
      `The stroke is under three nut lengths. For that HIWIN advises an fw of 3 to 5; at fw 3 the life would be ${life}.`,
    jamOverload: (thrust, torque) =>
      `In a jam the motor pushes with ${thrust}, which could buckle or dent the screw. Limit the motor's torque to ${torque}.`,
    needsSlip: "As accelerating takes more than that, limit it with a slip coupling, and not in the drive.",
    warmUpNotGiven: "With both ends fixed the shaft loads its bearings as it warms up, and no warm-up was given.",
    toleratedRise: (rise) => `They tolerate ${rise}. If it may get warmer, let the far bearing slide.`,
    pretensionTooWarm: (rise) => `HIWIN advises pretension only for a warm-up under ${rise}.`,
    ownBearing: (figures) =>
      `The result holds only with a fixed bearing of the customer's that has at least ${figures.join(" and ")}.`,
    ofRating: (rating) => `${rating} of axial dynamic rating`,
    ofLoadLimit: (limit) => `${limit} of load limit`,
    retiredNut: "This nut is no longer offered.",
    doubtfulFigure: (doubt) => `Doubtful catalog figure, kept as printed: ${doubt}`,
  },
});

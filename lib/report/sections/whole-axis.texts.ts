import { defineTexts } from "../../i18n";

export const wholeAxisTexts = defineTexts({
  "pt-BR": {
    ownBearing: "Seu rolamento",
    bearingRating: "Carga dinâmica axial do rolamento",
    toleratedRise: "Aquecimento que os mancais toleram",
    oneTrack: "O rolamento fixo recebe as forças dos dois sentidos em uma só pista.",
    figuresBy: (maker: string) => `Dados do mancal: ${maker}.`,
    ownFigures: "Os dados do rolamento são os informados pelo cliente.",
    notOrdered: "Os mancais não estão no pedido, mas as pontas são usinadas para eles.",
    notMachined: "Sem mancais no pedido e sem pontas usinadas para eles, o rolamento fica a cargo do cliente.",
    restrained:
      "Com as duas pontas fixas, o aquecimento ΔT comprime o fuso e carrega os mancais, de rigidez Kb, em Ft. P é a pré-tensão. Os alojamentos contam como rígidos.",
    sagAndEnds: "Flecha e ponta de acionamento",
    allowedSag: "Flecha admissível (limite do Fuso: 1 mm por metro)",
    screwPeakTorque: "Maior torque no fuso, com a aceleração",
    sagSymbols: "c da mancalização, w peso do fuso por mm, L vão livre, θ inclinação, I da seção da raiz.",
    seatSymbols: "ds sede do acoplamento, menos a profundidade da chaveta.",
    perScrew: (count: number) => `Massa e forças são as de cada um dos ${count} fusos.`,
    oneMotor: (count: number) => `Um só motor gira os ${count} fusos: os torques e a inércia nele somam os de todos.`,
    worksBack:
      "Em cada fase, F = W ± R + m·a, menos a força de processo na descida e a de corte no avanço. Na pausa, F = W.",
    steadyBack: "F é a maior entre W + R, na subida, e W − R − força de processo, na descida, sem aceleração.",
    curveAt: "Pior ponto da curva do motor",
    curveMargin: "Fator de segurança sobre a curva",
    budget: "Soma de pior caso. Kc é a rigidez de catálogo da castanha, Kb a do rolamento e m a massa móvel.",
    rigidityEstimated: "O catálogo não dá Kc: 2,8·dp·voltas é uma estimativa, baixa para nove em cada dez castanhas.",
    rigidityIncomplete:
      "A rigidez da castanha ou a do rolamento não é conhecida, e ficou fora: o eixo é mais flexível que isto.",
  },
  en: {
    ownBearing: "Your bearing",
    bearingRating: "The bearing's axial dynamic rating",
    toleratedRise: "Warm-up that the bearings tolerate",
    oneTrack: "The fixed bearing takes the forces of both directions on one track.",
    figuresBy: (maker) => `The unit's figures are ${maker}'s.`,
    ownFigures: "The bearing's figures are those that the customer gave.",
    notOrdered: "The support units are not in the order, but the ends are machined for them.",
    notMachined: "With no units in the order and no ends machined for them, the bearing is up to the customer.",
    restrained:
      "With both ends fixed, a warm-up ΔT compresses the shaft and loads the bearings, of rigidity Kb, by Ft. P is the pretension. Housings count as rigid.",
    sagAndEnds: "Sag and drive end",
    allowedSag: "Allowed sag (Fuso's limit: 1 mm per metre)",
    screwPeakTorque: "Largest torque at the screw, with acceleration",
    sagSymbols:
      "c from the mounting, w the shaft's weight per mm, L unsupported length, θ incline, I of the root section.",
    seatSymbols: "ds the drive seat, less a keyway's depth.",
    perScrew: (count) => `Mass and forces are those of each of the ${count} screws.`,
    oneMotor: (count) => `One motor turns all ${count} screws: its torques and inertia add up those of all.`,
    worksBack:
      "In each phase F = W ± R + m·a, less the process force going down and the cutting force in the feed. At rest F = W.",
    steadyBack: "F is the larger of W + R, going up, and W − R − process force, going down, without acceleration.",
    curveAt: "Worst point of the motor's curve",
    curveMargin: "Safety factor on the curve",
    budget: "A worst-case sum. Kc is the nut's catalog rigidity, Kb the bearing's, and m the moving mass.",
    rigidityEstimated: "The catalog gives no Kc: 2.8·dp·turns is an estimate, low for nine nuts in ten.",
    rigidityIncomplete:
      "The nut's or the bearing's rigidity is not known, and is left out: the axis is softer than this.",
  },
});

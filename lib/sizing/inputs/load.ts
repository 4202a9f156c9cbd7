import { label } from "../../i18n";
import type { PlacedInput } from "./entry";
import { FORCE, SPEED, TRAVEL } from "./ranges";

function isOffLevel(orientation?: string): boolean {
  return orientation === "inclined" || orientation === "vertical";
}

export const LOAD_INPUTS = {
  orientation: {
    kind: "choice",
    options: {
      horizontal: label("Horizontal", "Horizontal"),
      vertical: label("Vertical", "Vertical"),
      inclined: label("Inclinado", "Inclined"),
    },
    default: "horizontal",
    form: ["axis", 10],
    alwaysPrinted: true,
    "pt-BR": ["Direção do eixo", "Fora da horizontal, o fuso também carrega o peso."],
    en: ["Axis direction", "Off the horizontal, the screw also carries the weight."],
  },
  inclineDeg: {
    kind: "number",
    range: { min: 0, max: 90, unit: "°", exclusive: true },
    appliesIf: ({ orientation }) => orientation === "inclined",
    form: ["axis", 20],
    wide: true,
    "pt-BR": ["Inclinação", "Ângulo com a horizontal."],
    en: ["Incline", "Angle to the horizontal."],
  },
  massKg: {
    kind: "number",
    range: { min: 0.001, max: 200_000, unit: "mass" },
    required: true,
    form: ["axis", 30],
    alwaysPrinted: true,
    "pt-BR": ["Massa móvel", "Mesa, peça e tudo o que se move."],
    en: ["Moving mass", "Table, workpiece and all that moves."],
  },
  counterweightKg: {
    kind: "number",
    range: { min: 0, max: 200_000, unit: "mass" },
    default: 0,
    appliesIf: ({ orientation }) => isOffLevel(orientation),
    form: ["cycle", 40],
    "pt-BR": ["Contrapeso", "Alivia o peso e soma inércia."],
    en: ["Counterweight", "Takes weight off and adds inertia."],
  },
  strokeMm: {
    kind: "number",
    range: TRAVEL,
    required: true,
    form: ["axis", 40],
    alwaysPrinted: true,
    "pt-BR": ["Curso", "Deslocamento útil da castanha."],
    en: ["Stroke", "The nut's useful travel."],
  },
  maxSpeedMmPerMin: {
    kind: "number",
    range: SPEED,
    required: true,
    form: ["axis", 50],
    alwaysPrinted: true,
    "pt-BR": ["Velocidade máxima", "A do avanço rápido."],
    en: ["Top speed", "That of the rapid move."],
  },
  frictionCoefficient: {
    kind: "number",
    range: { min: 0, max: 1 },
    default: 0.1,
    form: ["axis", 60],
    alwaysPrinted: true,
    "pt-BR": ["Atrito das guias (μ)", "De rolamento 0,003; deslizantes 0,1."],
    en: ["Guide friction (μ)", "Rolling 0.003; sliding 0.1."],
  },
  guideDragN: {
    kind: "number",
    range: FORCE,
    default: 0,
    form: ["cycle", 30],
    "pt-BR": ["Arraste das guias", "Vedações, raspadores e cabos."],
    en: ["Guide drag", "Seals, wipers and cables."],
  },
  processForceN: {
    kind: "number",
    range: FORCE,
    default: 0,
    form: ["cycle", 20],
    "pt-BR": ["Força de processo", "Atua em todo o curso. Se for só em um trecho, use o ciclo de usinagem."],
    en: ["Process force", "Acts over the whole stroke. For a part of it, use the machining cycle."],
  },
  processDirection: {
    kind: "choice",
    options: {
      out: label("Na subida", "Going up"),
      back: label("Na descida (prensa, furação)", "Going down (a press, a plunge)"),
    },
    appliesIf: ({ orientation, cycle, processForceN }) =>
      isOffLevel(orientation) && cycle !== "duty" && (cycle === "machining" || Boolean(processForceN)),
    form: ["cycle", 25],
    "pt-BR": ["Sentido da força", "Quando a força de processo ou de corte é vencida."],
    en: ["Direction of the force", "When the process or cutting force is met."],
  },
  screwCount: {
    kind: "number",
    range: { min: 1, max: 4, integer: true },
    default: 1,
    form: ["shaft", 5],
    "pt-BR": ["Fusos no eixo", "Dividem a carga por igual, como em um pórtico."],
    en: ["Screws on the axis", "They share the load equally, as on a gantry."],
  },
  cycle: {
    kind: "cycle",
    options: {
      move: label("Ida e volta", "Out and back"),
      machining: label("Usinagem", "Machining"),
      duty: label("Tabela de cargas", "Duty table"),
      steady: label("Velocidade constante", "Steady speed"),
    },
    default: { kind: "steady" },
    form: ["cycle", 10],
    wide: true,
    alwaysPrinted: true,
    "pt-BR": ["Ciclo", ""],
    en: ["Cycle", ""],
  },
} as const satisfies Record<string, PlacedInput>;

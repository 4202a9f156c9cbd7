import { GRAVITY_M_PER_S2, MM_PER_INCH, N_PER_KGF, N_PER_LBF, KG_PER_LB } from "./units";

export type Kind =
  | "length"
  | "mass"
  | "force"
  | "time"
  | "speed"
  | "acceleration"
  | "torque"
  | "inertia"
  | "stiffness"
  | "rotation"
  | "frequency"
  | "power"
  | "angle"
  | "temperature"
  | "ratio"
  | "count"
  | "money";

/** One thing that a spelling may mean. Sizes are in SI units, but for degrees, °C and reais. */
export interface Meaning {
  kind: Kind;
  name: string;
  size: number;
  /** What a temperature scale reads at 0 °C. */
  zero?: number;
}

type Entry = [name: string, size: number, spellings?: string, zero?: number];

const INCH = MM_PER_INCH / 1000;

/**
 * Units of one word. Spellings are in lower case and without accents, and those of three letters or more also take a
 * plural s. Left out because they have two sizes: ton, mil, milésimo, day and year.
 */
export const SIMPLE_UNITS: Partial<Record<Kind, Entry[]>> = {
  length: [
    ["µm", 1e-6, "um u micron micra micrometro micrometre micrometer"],
    ["mm", 1e-3, "milimetro millimetre millimeter"],
    ["cm", 0.01, "centimetro centimetre centimeter"],
    ["m", 1, "mt mts metro metre meter"],
    ["km", 1000, "quilometro kilometre kilometer"],
    ["thou", INCH / 1000],
    ["in", INCH, `" '' inch inches pol polegada`],
    ["ft", 12 * INCH, "' foot feet pe pes"],
  ],
  mass: [
    ["g", 0.001, "gr grama gram"],
    ["kg", 1, "kgs quilo kilo quilograma kilograma kilogram"],
    ["t", 1000, "tonelada tonne"],
    ["oz", KG_PER_LB / 16, "onca ounce"],
    ["lb", KG_PER_LB, "lbs lbm libra pound"],
  ],
  force: [
    ["mN", 0.001, "milinewton millinewton"],
    ["cN", 0.01],
    ["N", 1, "newton"],
    ["daN", 10, "decanewton"],
    ["kN", 1000, "quilonewton kilonewton"],
    ["MN", 1e6, "meganewton"],
    ["gf", N_PER_KGF / 1000, "g"],
    ["kgf", N_PER_KGF, "kg kgs kp quilo kilo quilograma kilograma kilogram"],
    ["tf", 1000 * N_PER_KGF, "t tonelada tonne"],
    ["ozf", N_PER_LBF / 16, "oz onca ounce"],
    ["lbf", N_PER_LBF, "lb lbs libra pound"],
    ["kip", 1000 * N_PER_LBF],
  ],
  time: [
    ["ms", 0.001, "mseg msec milissegundo millisecond"],
    ["s", 1, "seg sec segundo second"],
    ["min", 60, "minuto minute"],
    ["h", 3600, "hs hr hrs hora hour"],
  ],
  speed: [
    ["in/min", INCH / 60, "ipm"],
    ["in/s", INCH, "ips"],
    ["ft/min", (12 * INCH) / 60, "fpm"],
    ["m/min", 1 / 60, "mpm"],
  ],
  acceleration: [["g", GRAVITY_M_PER_S2]],
  rotation: [
    ["rpm", 1 / 60, "/min min1 r/min rev/min rot/min rotacoes/minuto revolutions/minute voltas/min"],
    ["rps", 1, "r/s rev/s rot/s"],
    ["rad/s", 1 / (2 * Math.PI)],
  ],
  frequency: [
    ["Hz", 1, "hertz"],
    ["kHz", 1000],
  ],
  power: [
    ["W", 1, "watt"],
    ["kW", 1000, "quilowatt kilowatt"],
    ["cv", 75 * N_PER_KGF],
    ["hp", 550 * 12 * INCH * N_PER_LBF],
  ],
  angle: [
    ["°", 1, "grau deg degree"],
    ["rad", 180 / Math.PI, "radiano radian"],
  ],
  temperature: [
    ["°C", 1, "c oc ° grau degree celsius °celsius degc grausc grauscelsius degreescelsius"],
    ["°F", 5 / 9, "f fahrenheit degf grausfahrenheit degreesfahrenheit", 32],
    ["K", 1, "kelvin", 273.15],
  ],
  ratio: [
    ["%", 0.01, "pct percent /cent /cento porcento"],
    ["×", 1, "x"],
  ],
  count: [["un", 1, "und unid unidade unit pc pcs peca piece dia day turno shift ppr pulso pulse passo step"]],
  money: [["R$", 1, "brl real reais"]],
};

/** Case and accents do not count, and every sign between factors is a dot. Only the capital of MN tells it from mN. */
function keyOf(spelling: string): string {
  return spelling
    .replace(/^\s*MN/, "meganewton")
    .replace(/[º˚]/g, "°")
    .replace(/[“”″]/g, '"')
    .replace(/[‘’′´]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("μ", "u")
    .replace(/(?<=\S)[\s-]+(?:forca|force)\b/, "")
    .replace(/(?:^|[\s_]+)(?:por|per)[\s_]+|\bp\/|^1\s*\//g, "/")
    .replace(/\s+(?:ao quadrado|squared)/, "2")
    .replace(/(?<=\S)\s*×\s*(?=\S)|(?<=\p{L})\s*x\s*(?=\p{L})|[\s.•⋅∙*^_\p{Pd}−]/gu, "·")
    .replace(/·+/g, "·")
    .replace(/^·|(?<=\/)·|·(?=[/\d]|$)/g, "")
    .replace(/(?<=.)\/(?:rev|volta|rot|turn)$/, "");
}

const SIMPLE = new Map<string, Meaning[]>();
for (const [kind, entries] of Object.entries(SIMPLE_UNITS)) {
  for (const [name, size, spellings, zero] of entries) {
    for (const key of new Set([keyOf(name), ...(spellings?.split(" ") ?? [])])) {
      SIMPLE.set(key, [...(SIMPLE.get(key) ?? []), { kind: kind as Kind, name, size, zero }]);
    }
  }
}

function simple(key: string): Meaning[] {
  return SIMPLE.get(key) ?? (/.{3}s$/.test(key) ? SIMPLE.get(key.slice(0, -1)) : undefined) ?? [];
}

/** Units made of others: the factors as they are written, each after its sign and with its power. */
const COMPOUNDS: [Kind, ...[sign: "" | "·" | "/", Kind, power?: 2][]][] = [
  ["speed", ["", "length"], ["/", "time"]],
  ["acceleration", ["", "length"], ["/", "time", 2]],
  ["acceleration", ["", "length"], ["/", "time"], ["/", "time"]],
  ["torque", ["", "force"], ["·", "length"]],
  ["torque", ["", "length"], ["·", "force"]],
  ["stiffness", ["", "force"], ["/", "length"]],
  ["inertia", ["", "mass"], ["·", "length", 2]],
  ["inertia", ["", "force"], ["·", "length"], ["·", "time", 2]],
];

type Factor = (typeof COMPOUNDS)[number][1];

/** Tries every cut, since `kgfcm` and `Nm` are written with nothing between their factors. */
function product(key: string, [factor, ...others]: Factor[]): Pick<Meaning, "name" | "size"> | undefined {
  if (!factor) return key === "" ? { name: "", size: 1 } : undefined;
  const [sign, kind, power] = factor;
  const before = sign === "/" || key.startsWith(sign) ? sign : "";
  const after = power ? "2" : "";
  if (!key.startsWith(before)) return undefined;
  for (let end = before.length + 1; end <= key.length; end++) {
    const unit = simple(key.slice(before.length, end)).find((meaning) => meaning.kind === kind);
    const rest = unit && key.startsWith(after, end) && product(key.slice(end + after.length), others);
    if (!unit || !rest) continue;
    const size = unit.size ** ((power ?? 1) * (sign === "/" ? -1 : 1));
    return { name: sign + unit.name + (power ? "²" : "") + rest.name, size: size * rest.size };
  }
  return undefined;
}

/** All that a unit's spelling may mean, such as a mass and a force for `kg`. Empty for one that is not known. */
export function meaningsOf(spelling: string): Meaning[] {
  if (spelling.length > 60) return [];
  const key = keyOf(spelling);
  const whole = simple(key.replaceAll("·", ""));
  // `min` is no m·in, but `lb·m` is a torque as well as a mass.
  if (whole.length > 0 && !key.includes("·")) return whole;
  const compounds = COMPOUNDS.flatMap(([kind, ...factors]) => {
    const unit = product(key, factors);
    return unit ? [{ kind, ...unit }] : [];
  });
  return [...compounds, ...whole];
}

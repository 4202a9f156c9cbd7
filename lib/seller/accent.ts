export interface Palette {
  /** For text, and behind white text. */
  accent: string;
  dark: string;
  /** A tint to lie behind the accent. */
  soft: string;
}

export const DEFAULT_PALETTE: Palette = { accent: "#0b5cad", dark: "#084683", soft: "#eaf2fb" };

/** WCAG 2's level AA for text. */
const LEAST_CONTRAST = 4.5;
/** The darkest of the neutral and the status backgrounds that a link may lie on. */
const DARKEST_BACKGROUND = [252, 235, 233];

type Rgb = number[];

/** WCAG 2's relative luminance. */
function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb
    .map((value) => value / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const mixed = (rgb: Rgb, share: number, rest: number): Rgb =>
  rgb.map((value) => Math.round(value * share + rest * (1 - share)));
const hex = (rgb: Rgb): string => `#${rgb.map((value) => value.toString(16).padStart(2, "0")).join("")}`;

/** The seller's `#rrggbb`, darkened as far as text needs. An empty one is Fuso's own. */
export function paletteOf(color: string): Palette {
  if (color === "") return DEFAULT_PALETTE;
  const chosen = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  const soft = mixed(chosen, 0.08, 255);
  const behind = Math.min(luminance(soft), luminance(DARKEST_BACKGROUND));
  let accent = chosen;
  for (let percent = 99; (behind + 0.05) / (luminance(accent) + 0.05) < LEAST_CONTRAST; percent--) {
    accent = mixed(chosen, percent / 100, 0);
  }
  return { accent: hex(accent), dark: hex(mixed(accent, 0.75, 0)), soft: hex(soft) };
}

import type { Range } from "../../input/range";

export const FORCE: Range = { min: 0, max: 2_000_000, unit: "force" };
export const RATING: Range = { min: 10, max: 10_000_000, unit: "force" };
export const SPEED: Range = { min: 0.1, max: 300_000, unit: "speed" };
export const TRAVEL: Range = { min: 0.1, max: 20_000, unit: "length" };
export const SHAFT: Range = { min: 30, max: 25_000, unit: "length" };
export const DIAMETER: Range = { min: 2, max: 250, unit: "mm" };
export const INERTIA: Range = { min: 0, max: 100_000_000, unit: "kg·mm²" };
export const EFFICIENCY: Range = { min: 0.1, max: 1 };
export const TORQUE: Range = { min: 0.001, max: 100_000, unit: "torque" };
export const TEMPERATURE: Range = { min: -200, max: 500, unit: "°C" };
export const PRELOAD: Range = { min: 0, max: 30, unit: "%" };
export const RIGIDITY: Range = { min: 1, max: 100_000, unit: "N/µm" };

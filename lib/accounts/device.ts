// In order: most browsers also claim to be those after them.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrome|CriOS/,
  Safari: /Safari/,
};
const SYSTEMS = { Android: /Android/, iOS: /iPhone|iPad/, Windows: /Windows/, macOS: /Macintosh/, Linux: /Linux|X11/ };

/** Enough of a `User-Agent` for people to tell their sessions apart: "Firefox, Windows", or a program's name. */
export function describeDevice(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (table) => Object.entries(table).find(([, pattern]) => pattern.test(userAgent))?.[0] ?? [],
  );
  return names.join(", ") || (/^[\w.-]{0,40}/.exec(userAgent)?.[0] ?? "");
}

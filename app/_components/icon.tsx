import type { ReactNode } from "react";

const RING = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18";

const PATHS = {
  check: "M4 12.5l5 5L20 6.5",
  cross: "M6 6l12 12M18 6L6 18",
  warning: "M12 3.5L2 20.5h20zM12 10v4.5M12 17.5v.01",
  info: `${RING}M12 11v5.5M12 7.5v.01`,
  clock: `${RING}M12 7v5l3 2`,
  left: "M15 5l-7 7l7 7",
  right: "M9 5l7 7l-7 7",
  plus: "M12 5v14M5 12h14",
  download: "M12 3v12M7 10.5l5 5l5-5M4 20h16",
  upload: "M12 16V4M7 8.5l5-5l5 5M4 20h16",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  link: "M9 15l6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1M13 18l-1 1a5 5 0 0 1-7-7l1-1",
  mail: "M3 5h18v14H3zM3 7l9 6l9-6",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5L20 20",
  user: "M12 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8M4.5 20.5a7.5 6 0 0 1 15 0",
  sliders: "M4 8h16M4 16h16M9 5v6M15 13v6",
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: always put a word beside it. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}

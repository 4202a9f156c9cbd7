import type { ReactNode } from "react";

/** Does no work: the floor against which the benchmark measures pages, as `health.ping` is for procedures. */
export default function Ping(): ReactNode {
  return <p>pong</p>;
}

import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // `npm test` runs the type checker once; running it here too would double the build's time.
  typescript: { ignoreBuildErrors: true },
};

export default config;

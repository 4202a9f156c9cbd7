import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // `npm test` runs the type checker once; running it here too would double the build's time.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  // These find files beside their own, or start threads, and so cannot be bundled.
  serverExternalPackages: ["graphile-worker", "workerpool"],
  // The largest of the limits that server/http/limits.ts sets path by path.
  experimental: { serverActions: { bodySizeLimit: "16mb" } },
  allowedDevOrigins: ["127.0.0.1"],
  logging: false,
};

export default config;

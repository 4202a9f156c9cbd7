import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

const FIXED_POLICY = [
  "default-src 'self'",
  // Bars and charts size themselves through style attributes, which a nonce cannot cover.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "frame-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  // Our own pages show our PDFs in a frame. It comes last, for `allowFraming` to add to.
  "frame-ancestors 'self'",
].join("; ");

const HEADERS = new Map([
  ["x-content-type-options", "nosniff"],
  ["x-frame-options", "SAMEORIGIN"],
  // Share, reset and invitation links are secrets.
  ["referrer-policy", "same-origin"],
  ["cross-origin-opener-policy", "same-origin"],
  ["permissions-policy", "camera=(), microphone=(), geolocation=(), payment=()"],
]);

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  { dev, https }: { dev: boolean; https: boolean },
): void {
  const policy = `script-src 'self' 'nonce-${randomUUID()}'${dev ? " 'unsafe-eval'" : ""}; ${FIXED_POLICY}`;
  // Next takes the nonce for its scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeaders(HEADERS).setHeader("content-security-policy", policy);
  if (https) response.setHeader("strict-transport-security", "max-age=31536000");
}

export function allowFraming(response: ServerResponse, origins: string[]): void {
  if (origins.length === 0) return;
  response.setHeader("content-security-policy", [response.getHeader("content-security-policy"), ...origins].join(" "));
  response.removeHeader("x-frame-options");
}

"use client";
// Not for interaction: the server sends text much faster than it sends its markup.

import type { ReactNode } from "react";
import { Link } from "../_components/link";
import { Badge, Notice } from "../_components/status";
import type { AlternativeRow, LeadingNut } from "./answer-rows";

interface LeadingCardProps {
  nut: LeadingNut;
  tone: "pass" | "warn";
  words: { badge: string; reason: string; open: string; alternatives: string };
  alternatives?: AlternativeRow[];
  /** The question, for a nut that waits on one. */
  children?: ReactNode;
}

export function LeadingCard({ nut, tone, words, alternatives = [], children }: LeadingCardProps): ReactNode {
  return (
    <div className="answer">
      <div className="card stack">
        <header>
          <h3>{nut.code}</h3>
          <Badge tone={tone}>{words.badge}</Badge>
          <p>{nut.subtitle}</p>
        </header>
        <p>{words.reason}</p>
        {children}
        <dl>
          {nut.facts.map(({ label, value, note, link }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
              {note && <dd>{note}</dd>}
              {link && (
                <dd>
                  <Link href={link.href} scroll={false}>
                    {link.label}
                  </Link>
                </dd>
              )}
            </div>
          ))}
        </dl>
        {nut.cautions.length > 0 && (
          <Notice tone="warn">
            {nut.cautions.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </Notice>
        )}
        <Link href={nut.href} className={tone === "pass" ? "button primary" : "button"}>
          {words.open}
        </Link>
      </div>
      {alternatives.length > 0 && (
        <ul aria-label={words.alternatives}>
          {alternatives.map(({ kinds, code, href, lines }) => (
            <li key={href} className="card">
              <p className="eyebrow">{kinds}</p>
              <Link href={href}>{code}</Link>
              <p className="help whitespace-pre-line">{lines.join("\n")}</p>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

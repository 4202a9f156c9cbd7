"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useSyncExternalStore } from "react";
import { isEmbeddable } from "@/lib/seller/public-pages";
import { useLocale } from "../locale";

/** `atFirst` is what the server could tell from the request. */
function useIsFramed(atFirst = false): boolean {
  return useSyncExternalStore(
    () => () => undefined,
    () => self !== top,
    () => atFirst,
  );
}

/** Only a site that the seller has listed can be the parent, and nothing private is said. */
const tellParent = (message: object): void => parent.postMessage(message, "*");

function Bridge(): null {
  const [path, locale] = [usePathname(), useLocale()];
  useEffect(() => tellParent({ isNewPage: true }), [path]);

  useEffect(() => {
    const page = document.documentElement;
    const observer = new ResizeObserver(() => tellParent({ heightPx: Math.ceil(page.getBoundingClientRect().height) }));
    observer.observe(page);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    // A frame on another site gets no sign-in cookie, so whatever may need one opens a tab, in the frame's language.
    function openOutside({ target }: MouseEvent): void {
      const link = target instanceof Element ? target.closest("a") : null;
      if (!link || !/^https?:$/.test(link.protocol)) return;
      const url = new URL(link.href);
      if (url.origin === location.origin && isEmbeddable(url.pathname)) return;
      if (url.origin === location.origin) url.searchParams.set("lang", locale);
      Object.assign(link, { href: url.href, target: "_blank" });
    }
    addEventListener("click", openOutside, { capture: true });
    return () => removeEventListener("click", openOutside, { capture: true });
  }, [locale]);
  return null;
}

/** Inside the seller's site: marks the page for the style sheet, and talks to `/embed.js`. */
export function Embedded({ atFirst }: { atFirst: boolean }): ReactNode {
  return (
    useIsFramed(atFirst) && (
      <div id="embedded" hidden>
        <Bridge />
      </div>
    )
  );
}

/** Tells a preference's action that its cookie must suit a frame. */
export function FramedField(): ReactNode {
  return useIsFramed() && <input type="hidden" name="framed" />;
}

import { useEffect, useRef } from "react";

/**
 * Holds back a link or button that leaves the page until saving ends, and asks first if anything is unsaved.
 * Buttons that save go inside an element marked `data-saves`.
 */
export function useLeaveGuard(saving: boolean, unsaved: boolean, question: string): void {
  const held = useRef<HTMLElement>(null);

  useEffect(() => {
    function beforeUnload(event: BeforeUnloadEvent): void {
      event.preventDefault();
    }
    function beforeClick(event: MouseEvent): void {
      const leaver = event.target instanceof Element ? event.target.closest<HTMLElement>("a[href], form button") : null;
      if (!leaver || leaver.closest("[data-saves]")) return;
      if (saving) held.current = leaver;
      else if (window.confirm(question)) return window.removeEventListener("beforeunload", beforeUnload);
      event.preventDefault();
      event.stopPropagation();
    }

    if (saving || unsaved) {
      window.addEventListener("beforeunload", beforeUnload);
      window.addEventListener("click", beforeClick, true);
    }
    if (!saving) {
      const leaver = held.current;
      held.current = null;
      leaver?.click();
    }
    return () => {
      window.removeEventListener("beforeunload", beforeUnload);
      window.removeEventListener("click", beforeClick, true);
    };
  }, [saving, unsaved, question]);
}

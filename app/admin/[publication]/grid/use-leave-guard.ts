import { useEffect, useRef } from "react";

/**
 * Holds back a link or button that leaves the page until saving ends, and asks first if anything is unsaved,
 * as it does of the Back button in browsers that have the Navigation API.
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
    // Going back within the site unloads nothing, so `beforeunload` does not see it.
    function beforeTraversal(event: NavigateEvent): void {
      const isWithinSite = event.navigationType === "traverse" && event.destination.sameDocument && !event.hashChange;
      if (isWithinSite && event.cancelable && !window.confirm(question)) event.preventDefault();
    }
    const navigation = "navigation" in window ? window.navigation : undefined;

    if (saving || unsaved) {
      navigation?.addEventListener("navigate", beforeTraversal);
      window.addEventListener("beforeunload", beforeUnload);
      window.addEventListener("click", beforeClick, true);
    }
    if (!saving) {
      const leaver = held.current;
      held.current = null;
      leaver?.click();
    }
    return () => {
      navigation?.removeEventListener("navigate", beforeTraversal);
      window.removeEventListener("beforeunload", beforeUnload);
      window.removeEventListener("click", beforeClick, true);
    };
  }, [saving, unsaved, question]);
}

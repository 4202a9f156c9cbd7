/** Runs on the seller's page, so it is plain and leaves nothing global. Its query, such as `?lang=en`, goes to the configurator. */
const SCRIPT = `(() => {
  const script = document.currentScript;
  const { origin, search } = new URL(script.src);
  const frame = document.createElement("iframe");
  frame.src = origin + "/" + search;
  frame.title = search.includes("lang=en") ? "Ball screw configurator" : "Configurador de fusos de esferas";
  frame.referrerPolicy = "origin";
  frame.style.cssText = "display:block;width:100%;height:900px;border:0";
  addEventListener("message", ({ source, origin: from, data }) => {
    if (source !== frame.contentWindow || from !== origin) return;
    if (data.heightPx > 0) frame.style.height = data.heightPx + "px";
    if (data.isNewPage && frame.getBoundingClientRect().top < 0) frame.scrollIntoView();
  });
  script.after(frame);
})();
`;

export function GET(): Response {
  return new Response(SCRIPT, {
    headers: { "content-type": "text/javascript; charset=utf-8", "cache-control": "no-store" },
  });
}

import { type ReactNode, useEffect, useRef, useState } from "react";
import WebGL from "three/addons/capabilities/WebGL.js";
import type { Locale } from "@/lib/i18n";
import type { Model } from "./meshes";
import { type Focus, openStage, type Stage } from "./stage";
import { modelTexts } from "./texts";

export interface ModelProps extends Model {
  locale: Locale;
}

const ROUND_TRIP_MS = 8000;

function Viewer({ locale, form, leadMm, labels }: ModelProps): ReactNode {
  const t = modelTexts[locale];
  const frame = useRef<HTMLDivElement>(null);
  const slider = useRef<HTMLInputElement>(null);
  const stage = useRef<Stage>(null);
  const [moving, setMoving] = useState(() => !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const [dimensioned, setDimensioned] = useState(false);

  useEffect(() => {
    if (!frame.current) return;
    const opened = (stage.current = openStage(frame.current, { form, leadMm, labels }));
    return opened.close;
  }, [form, leadMm, labels]);
  useEffect(() => stage.current?.showDimensions(dimensioned), [dimensioned, form]);

  useEffect(() => {
    const input = slider.current;
    if (!moving || !input) return;
    const startMs = performance.now() - (Math.acos(1 - 2 * input.valueAsNumber) / (2 * Math.PI)) * ROUND_TRIP_MS;
    let request = requestAnimationFrame(function step(nowMs) {
      const share = (1 - Math.cos((2 * Math.PI * (nowMs - startMs)) / ROUND_TRIP_MS)) / 2;
      input.valueAsNumber = share;
      stage.current?.moveNut(share);
      request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, [moving]);

  return (
    <div className="flex flex-col gap-3">
      <div
        ref={frame}
        role="application"
        aria-label={t.picture}
        tabIndex={0}
        className="relative h-80 cursor-grab rounded border border-line @xl:h-112"
      />
      <div className="row">
        {(Object.keys(t.focus) as Focus[]).map((focus) => (
          <button key={focus} type="button" className="button" onClick={() => stage.current?.lookAt(focus)}>
            {t.focus[focus]}
          </button>
        ))}
        <button type="button" className="button" onClick={() => setMoving(!moving)}>
          {moving ? t.pause : t.play}
        </button>
        <input
          ref={slider}
          type="range"
          aria-label={t.position}
          max={1}
          step={0.01}
          defaultValue={0}
          className="min-w-32 grow accent-accent"
          onFocus={() => setMoving(false)}
          onInput={({ currentTarget }) => stage.current?.moveNut(currentTarget.valueAsNumber)}
        />
        <label className="flex items-center gap-2">
          <input type="checkbox" checked={dimensioned} onChange={() => setDimensioned(!dimensioned)} />
          {t.dimensions}
        </label>
      </div>
      <p className="text-xs text-muted">{t.help}</p>
    </div>
  );
}

export function ModelView(props: ModelProps): ReactNode {
  const [hasWebGl] = useState(() => WebGL.isWebGL2Available());
  return hasWebGl ? <Viewer {...props} /> : <p className="text-muted">{modelTexts[props.locale].noWebGl}</p>;
}

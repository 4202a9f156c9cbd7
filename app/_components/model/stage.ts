import { DirectionalLight, HemisphereLight, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { CSS2DRenderer } from "three/addons/renderers/CSS2DRenderer.js";
import { dimensionMarks } from "./dimensions";
import { type Model, nutMesh, shaftMesh } from "./meshes";

export type Focus = "whole" | "nut" | "end";

export interface Stage {
  /** From 0 at the start of the stroke to 1 at its end. */
  moveNut: (share: number) => void;
  lookAt: (focus: Focus) => void;
  showDimensions: (shown: boolean) => void;
  close: () => void;
}

const FIELD_DEG = 25;
const TURN = Math.PI / 12;

const KEYS: Partial<Record<string, (controls: OrbitControls) => void>> = {
  ArrowLeft: (controls) => controls.rotateLeft(TURN),
  ArrowRight: (controls) => controls.rotateLeft(-TURN),
  ArrowUp: (controls) => controls.rotateUp(TURN),
  ArrowDown: (controls) => controls.rotateUp(-TURN),
  "+": (controls) => controls.dollyIn(0.8),
  "=": (controls) => controls.dollyIn(0.8),
  "-": (controls) => controls.dollyOut(0.8),
};

/** Fills `frame` with the assembly, in millimetres. It is drawn again only when something changes. */
export function openStage(frame: HTMLElement, model: Model): Stage {
  const { thread, farEnd, travel, nut, isReversed } = model.form;
  const lengthMm = (farEnd.at(-1) ?? thread).toMm;
  const [renderer, labels] = [new WebGLRenderer({ antialias: true, alpha: true }), new CSS2DRenderer()];
  renderer.setPixelRatio(Math.min(2, devicePixelRatio));
  renderer.domElement.className = "absolute";
  labels.domElement.className = "pointer-events-none absolute";
  frame.append(renderer.domElement, labels.domElement);

  const camera = new PerspectiveCamera(FIELD_DEG, frame.clientWidth / frame.clientHeight, 5, 40 * lengthMm);
  const lamp = new DirectionalLight("white", 2);
  lamp.position.set(-0.4, 0.8, 1);
  camera.add(lamp, lamp.target);
  const [shaft, carriage, marks] = [shaftMesh(model), nutMesh(model), dimensionMarks(model)];
  carriage.add(marks).rotateY(isReversed ? Math.PI : 0);
  const scene = new Scene().add(camera, shaft, carriage, new HemisphereLight("white", "#667", 1.6));
  const controls = new OrbitControls(camera, renderer.domElement);
  Object.assign(controls, { minDistance: nut.outerDiameterMm, maxDistance: 20 * lengthMm });
  let focused: Focus = "whole";

  const render = (): void => {
    renderer.render(scene, camera);
    labels.render(scene, camera);
  };
  const moveNut = (share: number): void => {
    const xMm = travel.fromMm + share * (travel.toMm - travel.fromMm) + (isReversed ? nut.lengthMm : 0);
    if (focused === "nut") for (const point of [camera.position, controls.target]) point.x += xMm - carriage.position.x;
    carriage.position.x = xMm;
    render();
  };
  const lookAt = (focus: Focus): void => {
    const nutMm = carriage.position.x + (isReversed ? -0.5 : 0.5) * nut.lengthMm;
    const [xMm, widthMm, heightMm] = {
      whole: [lengthMm * 0.45, lengthMm * 0.9, 2 * nut.outerDiameterMm],
      nut: [nutMm, 1.3 * (nut.lengthMm + nut.outerDiameterMm), 1.8 * nut.outerDiameterMm],
      end: [thread.fromMm / 2, thread.fromMm + 3 * thread.diameterMm, 2 * thread.diameterMm],
    }[focus] as [number, number, number];
    const fittingMm = Math.max(widthMm / camera.aspect, heightMm) / (2 * Math.tan((FIELD_DEG * Math.PI) / 360));
    // Seen at a slant, the near tip is about a quarter of the width closer than the middle.
    const distanceMm = fittingMm + widthMm / 4;
    focused = focus;
    controls.target.set(xMm, 0, 0);
    camera.position.copy(
      new Vector3(focus === "nut" && isReversed ? 0.6 : -0.6, 0.35, 1).setLength(distanceMm).add(controls.target),
    );
    controls.update();
  };
  const press = (event: KeyboardEvent): void => {
    const act = event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYS[event.key];
    if (!act) return;
    event.preventDefault();
    act(controls);
  };
  const sizes = new ResizeObserver(() => {
    for (const each of [renderer, labels]) each.setSize(frame.clientWidth, frame.clientHeight);
    camera.aspect = frame.clientWidth / frame.clientHeight;
    camera.updateProjectionMatrix();
    render();
  });

  controls.addEventListener("change", render);
  frame.addEventListener("keydown", press);
  sizes.observe(frame);
  moveNut(0);
  lookAt("whole");
  return {
    moveNut,
    lookAt,
    showDimensions: (shown) => {
      marks.visible = shown;
      if (shown) lookAt("nut");
      render();
    },
    close: () => {
      sizes.disconnect();
      frame.removeEventListener("keydown", press);
      controls.dispose();
      renderer.dispose();
      // Frees every buffer at once, and one of the few contexts that a browser allows.
      renderer.forceContextLoss();
      frame.replaceChildren();
    },
  };
}

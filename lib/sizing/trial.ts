import type { SupportUnit } from "../catalog/model";
import { type Accuracy, accuracyFigures } from "./accuracy";
import type { Application } from "./application";
import type { Axis } from "./axis";
import { type Bearing, bearingDuty, type BearingDuty, bearingOf } from "./bearing";
import { Drive } from "./drive";
import type { LifeFigures, MotorFigures, ShaftFigures } from "./figures";
import { layOut, type Layout, orderedSpanMm } from "./lengths";
import { lifeFigures, nutLifeH, preloadOf } from "./life";
import type { Screw } from "./model";
import { motorFigures } from "./motor";
import { allowedBucklingN, allowedRpm, allowedStressN, dnLimitRpm } from "./shaft";
import { supportUnitFor } from "./supports";

function shaftFigures({ application, screw, layout, maxRpm }: Trial): ShaftFigures {
  const { rootDiameterMm, staticRatingN } = screw;
  const shaft = { rootDiameterMm, spanMm: layout.spanMm, mounting: application.mounting };
  const allowedRpmCatalog = allowedRpm(shaft, "catalog");
  const allowedRpmBeam = allowedRpm(shaft, "beam");
  const chosenRpm = application.criticalSpeedRule === "catalog" ? allowedRpmCatalog : allowedRpmBeam;
  return {
    overrunMm: layout.overrunMm,
    spanMm: layout.spanMm,
    threadLengthMm: layout.threadLengthMm,
    overallLengthMm: layout.overallLengthMm,
    maxRpm,
    allowedRpm: chosenRpm,
    allowedRpmCatalog,
    allowedRpmBeam,
    minRootDiameterMm: (rootDiameterMm * maxRpm) / chosenRpm,
    dnLimitRpm: dnLimitRpm(screw, application.grade),
    allowedStaticN: staticRatingN === null ? null : staticRatingN / application.staticFactor,
    allowedBucklingN: allowedBucklingN(shaft),
    allowedStressN: allowedStressN(rootDiameterMm),
  };
}

/**
 * One screw on one axis, by default at the span and on the support unit that would be ordered. Figures are worked out
 * when first asked for, so a ranking pays only for what it checks.
 */
export class Trial {
  readonly application: Application;
  readonly #spanMm?: number;
  readonly #unit?: SupportUnit | null;
  #layout?: Layout;
  #shaft?: ShaftFigures;
  #bearing?: Bearing;
  #lifeH?: number;
  #life?: LifeFigures;
  #support?: BearingDuty;
  #drive?: Drive;
  #motor?: MotorFigures;
  #accuracy?: Accuracy;

  constructor(
    readonly axis: Axis,
    readonly screw: Screw,
    spanMm?: number,
    unit?: SupportUnit | null,
  ) {
    this.application = axis.application;
    this.#spanMm = spanMm;
    this.#unit = unit;
  }

  /** The same lengths and support unit, with another load or another guess at the screw. */
  again(axis: Axis, screw: Screw = this.screw): Trial {
    return new Trial(axis, screw, this.layout.spanMm, this.layout.supportUnit);
  }

  get maxRpm(): number {
    return this.axis.figures.topSpeedMmPerMin / this.screw.leadMm;
  }

  get layout(): Layout {
    if (this.#layout) return this.#layout;
    const { axis, application, screw } = this;
    const spanMm = this.#spanMm ?? orderedSpanMm(application, screw);
    const unit = this.#unit === undefined ? supportUnitFor(axis, screw, spanMm) : this.#unit;
    return (this.#layout = layOut(application, screw, spanMm, unit));
  }

  get shaft(): ShaftFigures {
    return (this.#shaft ??= shaftFigures(this));
  }

  get bearing(): Bearing {
    return (this.#bearing ??= bearingOf(this.application, this.layout.supportUnit));
  }

  get lifeH(): number {
    return (this.#lifeH ??= nutLifeH(this.axis, this.screw));
  }

  get life(): LifeFigures {
    return (this.#life ??= lifeFigures(this.axis, this.screw));
  }

  get support(): BearingDuty {
    return (this.#support ??= bearingDuty(this.axis, this.screw, this.layout.spanMm, this.bearing));
  }

  get drive(): Drive {
    const { axis, screw, layout } = this;
    return (this.#drive ??= new Drive(axis, screw, preloadOf(axis, screw), layout.overallLengthMm));
  }

  get motor(): MotorFigures {
    return (this.#motor ??= motorFigures(this.application, this.screw.leadMm, this.shaft, this.drive.figures));
  }

  get accuracy(): Accuracy {
    return (this.#accuracy ??= accuracyFigures(this));
  }
}

import type { SupportUnit } from "../catalog/model";
import { type Accuracy, accuracyFigures } from "./accuracy";
import type { Application } from "./application";
import type { Axis } from "./axis";
import { type Bearing, bearingDuty, type BearingDuty, bearingOf } from "./bearing";
import { type Drive, driveOf } from "./drive";
import type { LifeFigures, MotorFigures, ShaftFigures } from "./figures";
import { layOut, type Layout, orderedSpanMm } from "./lengths";
import { lifeFigures } from "./life";
import type { Screw } from "./model";
import { motorFigures } from "./motor";
import { allowedBucklingN, allowedRpm, allowedStressN, dnLimitRpm } from "./shaft";
import { supportUnitFor } from "./supports";

function shaftFigures({ application, figures }: Axis, screw: Screw, layout: Layout): ShaftFigures {
  const { rootDiameterMm, staticRatingN } = screw;
  const shaft = { rootDiameterMm, spanMm: layout.spanMm, mounting: application.mounting };
  const maxRpm = figures.topSpeedMmPerMin / screw.leadMm;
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
  readonly layout: Layout;
  readonly shaft: ShaftFigures;
  readonly bearing: Bearing;
  #life?: LifeFigures;
  #support?: BearingDuty;
  #drive?: Drive;
  #motor?: MotorFigures;
  #accuracy?: Accuracy;

  constructor(
    readonly axis: Axis,
    readonly screw: Screw,
    spanMm: number = orderedSpanMm(axis.application, screw),
    unit: SupportUnit | null = supportUnitFor(axis, screw, spanMm),
  ) {
    this.application = axis.application;
    this.layout = layOut(axis.application, screw, spanMm, unit);
    this.shaft = shaftFigures(axis, screw, this.layout);
    this.bearing = bearingOf(axis.application, unit);
  }

  /** The same lengths and support unit, with another load or another guess at the screw. */
  again(axis: Axis, screw: Screw = this.screw): Trial {
    return new Trial(axis, screw, this.layout.spanMm, this.layout.supportUnit);
  }

  get life(): LifeFigures {
    return (this.#life ??= lifeFigures(this.axis, this.screw));
  }

  get support(): BearingDuty {
    return (this.#support ??= bearingDuty(this.axis, this.screw, this.layout.spanMm, this.bearing));
  }

  get drive(): Drive {
    return (this.#drive ??= driveOf(this.axis, this.screw, this.life.preloadN, this.layout.overallLengthMm));
  }

  get motor(): MotorFigures {
    return (this.#motor ??= motorFigures(this.application, this.screw.leadMm, this.shaft, this.drive.figures));
  }

  get accuracy(): Accuracy {
    return (this.#accuracy ??= accuracyFigures(this));
  }
}

import { accuracyFigures } from "./accuracy";
import type { Application } from "./application";
import type { Axis } from "./axis";
import { type Drive, driveOf } from "./drive";
import type { AccuracyFigures, LifeFigures, MotorFigures, ShaftFigures, SupportFigures } from "./figures";
import { layOut, type Layout } from "./lengths";
import { lifeFigures } from "./life";
import type { Screw } from "./model";
import { motorFigures } from "./motor";
import { allowedBucklingN, allowedRpm, allowedStressN, dnLimitRpm } from "./shaft";
import { supportFigures } from "./supports";

function shaftFigures({ application, figures }: Axis, screw: Screw, layout: Layout): ShaftFigures {
  const { rootDiameterMm } = screw;
  const shaft = { rootDiameterMm, spanMm: layout.spanMm, mounting: application.mounting };
  const maxRpm = figures.topSpeedMmPerMin / screw.leadMm;
  const chosenRpm = allowedRpm(shaft, application.criticalSpeedRule);
  return {
    overrunMm: layout.overrunMm,
    spanMm: layout.spanMm,
    threadLengthMm: layout.threadLengthMm,
    overallLengthMm: layout.overallLengthMm,
    maxRpm,
    allowedRpm: chosenRpm,
    allowedRpmCatalog: allowedRpm(shaft, "catalog"),
    allowedRpmBeam: allowedRpm(shaft, "beam"),
    minRootDiameterMm: (rootDiameterMm * maxRpm) / chosenRpm,
    dnLimitRpm: dnLimitRpm(screw, application.grade),
    allowedStaticN: screw.staticRatingN / application.staticFactor,
    allowedBucklingN: allowedBucklingN(shaft),
    allowedStressN: allowedStressN(rootDiameterMm),
  };
}

/** One screw on one axis. Figures are worked out when first asked for, so a ranking pays only for what it checks. */
export class Trial {
  readonly application: Application;
  readonly layout: Layout;
  readonly shaft: ShaftFigures;
  #life?: LifeFigures;
  #support?: SupportFigures;
  #drive?: Drive;
  #motor?: MotorFigures;
  #accuracy?: AccuracyFigures;

  constructor(
    readonly axis: Axis,
    readonly screw: Screw,
  ) {
    this.application = axis.application;
    this.layout = layOut(axis, screw);
    this.shaft = shaftFigures(axis, screw, this.layout);
  }

  get life(): LifeFigures {
    return (this.#life ??= lifeFigures(this.axis, this.screw));
  }

  get support(): SupportFigures {
    return (this.#support ??= supportFigures(this.axis, this.screw, this.layout.supportUnit));
  }

  get drive(): Drive {
    return (this.#drive ??= driveOf(this.axis, this.screw, this.life.preloadN, this.layout.overallLengthMm));
  }

  get motor(): MotorFigures {
    return (this.#motor ??= motorFigures(this.application, this.screw.leadMm, this.shaft, this.drive.figures));
  }

  get accuracy(): AccuracyFigures {
    return (this.#accuracy ??= accuracyFigures(this.axis, this.screw, this.shaft, this.life));
  }
}

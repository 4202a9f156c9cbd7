/** What follows from the application alone. */
export interface AxisFigures {
  /** Along the axis, less the counterweight's. */
  weightN: number;
  dragN: number;
  /** The counterweight included. */
  movingMassKg: number;
  /** The speed really reached. */
  topSpeedMmPerMin: number;
  cycleTimeS: number;
  cycleDistanceMm: number;
  minLeadMm: number;
  maxForceN: number;
  meanForceN: number;
  operationFactor: number;
}

/** A null life is unlimited, as there is no load; or unknown, for a user's own nut without a dynamic rating. */
export interface LifeFigures {
  meanRpm: number;
  preloadPercent: number;
  preloadN: number;
  /** The force from which the preload is gone. */
  preloadLimitN: number;
  /** Of the flank that outward forces load, then of the other. */
  flankMeanN: [number, number];
  flankLifeRev: [number | null, number | null];
  flankLifeH: [number | null, number | null];
  lifeRev: number | null;
  lifeH: number | null;
  lifeKm: number | null;
  lifeYears: number | null;
  requiredDynamicRatingN: number;
}

export interface ShaftFigures {
  overrunMm: number;
  spanMm: number;
  threadLengthMm: number;
  overallLengthMm: number;
  maxRpm: number;
  allowedRpm: number;
  allowedRpmCatalog: number;
  allowedRpmBeam: number;
  minRootDiameterMm: number;
  dnLimitRpm: number;
  allowedStaticN: number | null;
  allowedBucklingN: number;
  allowedStressN: number;
}

/** Torques at the screw, but for the peak, the RMS and those named `motor`, which are at the motor. */
export interface DriveFigures {
  leadAngleDeg: number;
  preloadTorqueNm: number;
  driveTorqueNm: number;
  backDriveTorqueNm: number;
  brakeTorqueNm: number;
  powerKw: number;
  shaftInertiaKgMm2: number;
  loadInertiaKgMm2: number;
  motorDriveTorqueNm: number;
  peakTorqueNm: number;
  rmsTorqueNm: number;
}

export interface TrapezoidalFigures {
  trapezoidalEfficiency: number;
  trapezoidalTorqueNm: number;
  trapezoidalPowerKw: number;
  trapezoidalSelfLocking: boolean;
}

/** Null where the motor's data are not given. */
export interface MotorFigures {
  motorRpm: number;
  motorBrakeTorqueNm: number;
  reflectedInertiaKgMm2: number;
  inertiaRatio: number | null;
  travelPerStepUm: number | null;
  /** What the motor gets from this screw, and what the screw itself allows. */
  motorSpeedMmPerMin: number;
  motorRatedThrustN: number | null;
  motorPeakThrustN: number | null;
  screwSpeedLimitMmPerMin: number;
  screwThrustLimitN: number;
}

/** Null where the catalogs state nothing. The total sums the parts that are known. */
export interface AccuracyFigures {
  leadErrorUm: number | null;
  backlashMm: number | null;
  shaftRigidityNPerUm: number;
  shaftStretchUm: number;
  thermalGrowthUm: number;
  positioningErrorUm: number;
}

/** Null where no known bearing carries the thrust; a null life beside a rating is unlimited. */
export interface SupportFigures {
  supportMeanForceN: number;
  supportLifeH: number | null;
  supportLoadLimitN: number | null;
}

export interface BearingFigures {
  /** Of the bearing that was judged: the unit's, or the customer's own. */
  bearingRatingN: number | null;
  bearingRigidityNPerUm: number | null;
  thermalLoadN: number;
  /** The largest force, with the thermal load or the pretension. */
  bearingLoadN: number;
  requiredBearingRatingN: number;
  /** Null unless both ends take thrust. */
  toleratedRiseC: number | null;
}

/** The rigidity and the frequency are null where nothing loads a nut that has no preload. */
export interface RigidityFigures {
  nutRigidityNPerUm: number | null;
  rigidityNPerUm: number | null;
  deflectionUm: number;
  lostMotionMm: number;
  naturalFrequencyHz: number | null;
}

/** Acceleration included. The torque is at the screw, and the power at the motor. */
export interface PeakFigures {
  screwPeakTorqueNm: number;
  peakPowerKw: number;
}

export interface WholeAxisFigures extends BearingFigures, RigidityFigures, PeakFigures {
  sagMm: number;
  allowedSagMm: number;
  /** What is left of the drive seat to take torque. Null unless the ends are machined. */
  seatDiameterMm: number | null;
  /** The motor's speed at the worst point of its curve. Null without one. */
  motorCurveRpm: number | null;
}

/** Unrounded, and of one screw and one motor. A report of method 1 lacks the figures of the whole axis. */
export type Figures = AxisFigures &
  LifeFigures &
  ShaftFigures &
  DriveFigures &
  TrapezoidalFigures &
  MotorFigures &
  AccuracyFigures &
  SupportFigures &
  Partial<WholeAxisFigures>;

// The settings that the methods paragraph tells of. Those that may be absent are not in the results of every release.
type Classes = { firstMm: number; lastMm: number; widthMm: number };
type Resampled = { replicates: number; level: number; classes: Classes };
type GrowthSettings = Resampled & {
  headlineLengthMm: number;
  survival?: boolean;
  legs: string[];
  days: Record<string, number>;
};
type RecruitmentSettings = Resampled & {
  meansMm: { min: number; max: number }[];
  edgesMm: number[];
  spread: string;
  ages?: string;
  skipClasses: number;
  season?: { dividingMm: number; mmPerDay: number };
  sparseClasses: string;
  recruitAge: number;
};
type BiomassSettings = Resampled & {
  bootstrap: string;
  pooling: string;
  givenMassLaw: { a: number; b: number };
  targetStrengthErrorDb: number;
  targetStrength?: Record<
    | 'orientationMeanDeg'
    | 'orientationSdDeg'
    | 'fatness'
    | 'densityContrast'
    | 'soundSpeedContrast'
    | 'soundSpeedMs'
    | 'referenceKhz',
    number
  > & { errors: Record<string, number> };
  weighting?: string;
  daylight?: { only: boolean; leastSunDeg: number };
  trackDeviation?: boolean;
  sharedLengths?: { strata: string[]; from?: string[]; hauls?: string[] }[];
  totals?: { name: string; strata: string[] }[];
};
type SeriesSettings = {
  stratum: string;
  surveys: string[];
  exclude: string[];
  includePoorFits?: boolean;
  leg?: string;
};

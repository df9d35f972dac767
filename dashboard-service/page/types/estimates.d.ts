// The parts of each kind's estimate that the page draws.
type Leg = {
  leg: string;
  hauls: number;
  krill: number;
  referenceDay: string | null;
  densities: { lengthMm: number; krill: number; observed: number; predicted: number; predictedSpread: Limits | null }[];
};
type GrowthAtLength = {
  lengthMm: number;
  incrementMm: number;
  incrementSpread: Limits | null;
  dailyGrowthMm: number | null;
  dailyGrowthSpread: Limits | null;
};
type GrowthOfSome = { reason: string | null; headline: GrowthAtLength | null; warnings: Warning[] };
type Growth = {
  days: number | null;
  firstLeg: Leg;
  secondLeg: Leg;
  byLength: GrowthAtLength[];
  bySex: (GrowthOfSome & { sex: string })[];
  bySubgroup?: (GrowthOfSome & { by: string; name: string })[];
  withSurvival?: {
    increment30: number;
    limits: Limits | null;
    gamma: number;
    gammaLimits: Limits | null;
    cutMm?: number | null;
  } | null;
  withoutSurvival?: { increment30: number; dailyGrowth30: number | null } | null;
  massGain?: {
    lengthMm: number;
    massG: number;
    gainG: number;
    limits: Limits | null;
    dailyGainG: number | null;
  } | null;
  intervals: {
    fromLeg: string;
    toLeg: string;
    days: number | null;
    alpha: number;
    beta: number;
    increment30: number;
    divergenceBackward: number;
    divergenceForward: number;
  }[];
};
type GrowthSeries = {
  lengthMm: number;
  seasons?: { season: string; entries: number; dailyGrowthMm: number; doubts: string[] }[];
  surveys: {
    survey: string;
    stratum: string;
    dailyGrowthMm: number;
    limits: Limits | null;
    poorFit: boolean;
    doubts?: string[];
    environment: Record<string, { mean: number }>;
  }[];
  leftOut: { survey: string; stratum: string | null; reason: string }[];
  groups: {
    stratum: string | null;
    entries: number;
    mean: number;
    sd: number;
    cv: number | null;
    netSd?: number | null;
    byLength: { lengthMm: number; mean: number; sd: number }[];
    correlations: {
      variable: string;
      entries: number;
      r: number;
      p: number;
      holmP: number;
      intercept: number;
      slope: number;
    }[];
  }[];
  covariate: { variable: string; line: { covariate: number; dailyGrowthMm: number; limits: Limits | null }[] } | null;
};
type Trajectory = {
  scenario: string;
  startLengthMm: number;
  moults: { ageYears: number }[];
  scenarios: Record<string, number[]>;
  lengthAtAge: {
    ageYears: number;
    seasonal: number | null;
    punctuatedF: number | null;
    grym: number | null;
    rosenberg: number;
  }[];
  surface: { month: number; lengthMm: number; dailyGrowthMm: number }[];
};
type Comparison = {
  pairs: {
    source: string;
    target: string;
    mortality: number | null;
    mortalityLimits: Limits | null;
    squaresRaw: number;
    squaresModel1: number;
    squaresModel2: number;
    byLength: { lengthMm: number; source: number; target: number; model1: number; model2: number }[];
    misfit: { mortality: number; squares: number }[];
    sweep?: { midpointMm: number; slope: number; mortality: number; squares: number }[];
  }[];
};
type Recruitment = {
  recruitAge: number;
  densityUnit: string;
  profileCutOff: number;
  byAge?: { age: number; proportion: number; limits: Limits | null; warnings: Warning[] }[];
  plainShares?: { upToMm: number; share: number; limits: Limits | null }[];
  strata?: {
    stratum: string;
    areaShare: number;
    hauls: number;
    density: number;
    proportion: number | null;
    thin: boolean;
  }[];
  profile: { proportion: number; drop: number }[];
  components: {
    meanMm: number;
    sdMm: number;
    density: number;
    standardError: number | null;
    bootstrapStandardError: number | null;
  }[];
  classes: {
    lowerMm: number;
    upperMm: number;
    observed: number;
    limits: Limits | null;
    expected: number;
    expectedByComponent: number[];
  }[];
};
type Pooled = { mean: number };
type RecruitmentSeries = {
  recruitAge: number | null;
  otherAge?: Pooled | null;
  byAge?: RecruitmentSeries['surveys'];
  unweighted: Pooled;
  weighted: Pooled | null;
  leftOut: { survey: string; reason: string }[];
  surveys: {
    survey: string;
    leg: string | null;
    proportion: number;
    standardError: number | null;
    limits: Limits | null;
    weight: number | null;
    season?: string | null;
    age?: number | null;
    doubts?: string[];
  }[];
};
type Figure = {
  value: number;
  haulLimits: Limits | null;
  transectLimits: Limits | null;
  limitsWithoutHauls?: Limits;
  samplingLimits?: Limits | null;
  limits: Limits | null;
};
type Position = { latitude: number; longitude: number };
type Advice = {
  summary: string;
  targetCv: number;
  samples: number;
  estimates: {
    stratum: string | null;
    cv: number | null;
    places: {
      stratum: string;
      leg: string | null;
      sample: string;
      taken: number;
      tooFew: boolean;
      cvWithOneMore: number | null;
      ofSamples: number | null;
      forTarget: number | null;
    }[];
  }[];
  waiting: { stratum: string | null; leg: string | null; reason: string }[];
};
type Pooling = { conversionFactor: number; biomassTonnes: number | null };
type Biomass = {
  coverage?: {
    low: boolean;
    strata: {
      stratum: string;
      transects: number;
      trackNmi: number | null;
      degree: number | null;
      planned: boolean;
      shareDone: number | null;
    }[];
  } | null;
  poolingComparison?: { measured: Pooling; raised: Pooling } | null;
  byMaturity?: {
    maturity: string;
    measuredKrill: number;
    weighedKrill: number;
    b: number | null;
    relativeMass: number | null;
  }[];
  massLaw: string | null;
  biomass: Figure | null;
  density: Figure | null;
  varianceShares: { hauls: number; transects: number; targetStrength: number } | null;
  errorBySource?: { source: 'transects' | 'nets' | 'massLaw' | 'targetStrength'; cv: number | null; share: number }[];
  targetStrength: string | null;
  procedure?: { name: string; departures: string[]; inWords: string } | null;
  totals?: {
    name: string;
    strata: string[];
    areaKm2: number | null;
    density: Figure | null;
    biomass: Figure | null;
    densityCv: number | null;
    low: boolean;
  }[];
  byLength: {
    lengthMm: number;
    conversionFactor: number;
    conversionFactorLimits: Limits | null;
    biomassTonnes: Figure | null;
  }[];
  strata: { stratum: string; areaKm2: number | null; densityGm2: number; biomassTonnes: number | null }[];
  plots: {
    massLaw: { lengthMm: number; massG: number; limits: Limits | null }[];
    residuals: { lengthMm: number; massG: number }[];
    stations: { haul: string; position: Position }[];
    transects: {
      transect: string;
      meanDensityGm2: number;
      stretches: { along: number; position: Position | null; densityGm2: number }[];
    }[];
  };
};

type YieldVariant = {
  change: string;
  gamma: number | null;
  gamma1: number | null;
  gamma2: number | null;
  reason: string | null;
};
type Yield = {
  gamma: number | null;
  gamma1: number | null;
  gamma2: number | null;
  curve: { gamma: number; depletion: number; escapement: number }[];
  fan: { year: number; spawningBiomass: Record<'p5' | 'p25' | 'median' | 'p75' | 'p95', number> }[];
  inputs: { name: string; value: string; measured: boolean; source: string }[];
  leftOut: YieldVariant[];
  sensitivity: YieldVariant[];
  resampled?: { gamma: Limits | null } | null;
  netOfError?: YieldVariant | null;
};

// The methods in words, from the settings that the results were made with, and from what those say was done.
import { counted, levelWords, listed } from '../words.js';
import { hasTargetStrengthError } from '../results/biomass.js';
import { SOURCES } from './sources.js';

/**
 * @typedef {{codes: Set<string>, outline?: Outline}} Circumstances the codes of a survey's warnings, and its outline
 */

/** The procedures that the methods name, and how. The others are cited for their mass law or their weighting. */
const PROCEDURES = new Map([
  ['CCAMLR 2000', 'CCAMLR 2000'],
  ['CCAMLR 2019', 'CCAMLR 2019 (Krafft et al. 2021)'],
]);

/** @param {(string | false | null | undefined)[]} sentences */
const joined = (sentences) => sentences.filter(Boolean).join(' ');

/** @param {string[]} words */
const distinct = (words) => [...new Set(words)];

/** @param {Classes} classes */
const classWords = ({ firstMm, lastMm, widthMm }) => `${widthMm} mm classes from ${firstMm} to ${lastMm} mm`;

/** @param {BiomassSettings['targetStrength']} krill */
const modelWords = (krill) =>
  krill
    ? ` (Demer and Conti 2005; Calise and Skaret 2011), with orientation N(${krill.orientationMeanDeg}°, ${krill.orientationSdDeg}°), fatness ${krill.fatness}, g = ${krill.densityContrast}, h = ${krill.soundSpeedContrast} and a sound speed of ${krill.soundSpeedMs} m/s${krill.referenceKhz === 120 ? '' : `, with its phases scaled from ${krill.referenceKhz} kHz`}`
    : '';

/** @param {Biomass[]} converted @param {BiomassSettings} settings @param {Circumstances} circumstances */
function conversionWords(
  converted,
  { targetStrength: krill, givenMassLaw: law, classes, pooling, sharedLengths = [] },
  { outline },
) {
  const sources = listed(distinct(converted.map((each) => each.targetStrength ?? '')));
  const targetStrength = outline?.ownTargetStrength ? sources : `the ${sources}${modelWords(krill)}`;
  const isHewitts = law.a === 2.236e-6 && law.b === 3.314;
  const laws = distinct(converted.map(({ massLaw }) => massLaw ?? 'given')).map(
    (kind) =>
      ({
        gls: 'fitted to the weighed krill by generalised least squares (Smith et al. 2023)',
        haulEffect: 'fitted to the weighed krill with a random effect of haul',
      })[kind] ?? `given as W = ${law.a.toExponential()}·L^${law.b}${isHewitts ? ' (Hewitt et al. 2004)' : ''}`,
  );
  const raised =
    { catch: 'raised to each catch that was given', density: 'raised to the density in each haul' }[pooling] ??
    'pooled as measured';
  const shared = sharedLengths.map(
    ({ strata, from = [], hauls = [] }) =>
      `${listed(strata)} took the lengths of ${hauls.length ? `${counted(hauls.length, 'named haul')} of ` : ''}${from.length ? listed(from) : 'those strata together'}.`,
  );
  return joined([
    `The factors from backscatter to mass rest on the krill's lengths, ${raised}, in ${classWords(classes)}.`,
    ...shared,
    `Target strength was from ${targetStrength}.`,
    `The mass law was ${laws.length > 1 ? `in some strata ${laws.join(', and in others ')}` : laws[0]}.`,
  ]);
}

/** @param {Biomass} estimate */
function procedureWords({ procedure }) {
  const name = procedure && PROCEDURES.get(procedure.name);
  if (!name) return [];
  return [procedure.departures.length ? `${name}, but with ${procedure.departures.join('; ')}` : name];
}

/** @param {Biomass[]} estimates @param {BiomassSettings} settings @param {Circumstances} circumstances */
function biomassWords(estimates, settings, circumstances) {
  const { weighting, daylight, trackDeviation } = settings;
  const converted = estimates.filter(({ targetStrength }) => targetStrength);
  if (!estimates.some(({ density }) => density))
    return converted.length
      ? `${conversionWords(converted, settings, circumstances)} With no acoustic data, only the factors are given.`
      : '';
  const procedures = distinct(estimates.flatMap(procedureWords));
  const [total] = settings.totals ?? [];

  return joined([
    converted.length ? conversionWords(converted, settings, circumstances) : 'Acoustic densities were taken as given.',
    daylight?.only &&
      `Only intervals with the sun above ${daylight.leastSunDeg}° were used${circumstances.codes.has('daylight_unknown') ? ', and all those with no time or position' : ''}.`,
    total && `The survey's figures are those of the total ${total.name}, which is ${listed(total.strata)}.`,
    trackDeviation && 'Intervals were weighted for deviation from the track.',
    weighting === 'equal'
      ? 'Density is the plain mean of intervals and of transects.'
      : 'Transects were weighted by their length (Jolly and Hampton 1990).',
    procedures.length > 0 && `The procedure was ${listed(procedures)}.`,
    estimates.some(({ density }) => density?.transectLimits)
      ? limitsWords(estimates, settings)
      : 'There were too few transects for limits.',
  ]);
}

/** @param {Biomass[]} estimates @param {BiomassSettings} settings */
function limitsWords(estimates, settings) {
  const { replicates, bootstrap, level } = settings;
  const hasHauls = estimates.flatMap(({ density }) => (density ? [Boolean(density.haulLimits)] : []));
  const resamples = `${counted(replicates, bootstrap === 'bayesian' ? 'Bayesian resample' : 'resample')} of hauls${bootstrap === 'bayesian' ? ' (Rubin 1981)' : ''}`;
  return joined([
    `The ${levelWords(level)} limits allow for the variance among transects, with the covariance of any that cross strata.`,
    "That part is lognormal, with log SD σ and Student's t on ν degrees of freedom. To allow for missed swarms, its upper limit is multiplied by exp(3.5zσ²(1 − 1/ν)), at most 2.5, where z is the normal quantile. With two or three transects, ν is raised to 2.25 and the CV is drawn towards 0.5.",
    hasHauls.includes(true) &&
      `${hasHauls.includes(false) ? 'Where there were enough hauls, the' : 'The'} limits also allow for ${resamples}, widened for the number of hauls.`,
    estimates.some(({ targetStrength }) => targetStrength) &&
      (estimates.some(hasTargetStrengthError)
        ? targetStrengthErrorWords(settings)
        : 'They include no error in target strength.'),
    (hasHauls.includes(true) || estimates.some(hasTargetStrengthError)) &&
      "On each side, the sources were combined by adding the squared logarithms of their limits' ratios to the estimate.",
  ]);
}

/** @param {BiomassSettings} settings */
function targetStrengthErrorWords({ targetStrength, targetStrengthErrorDb }) {
  const errors = Object.entries(targetStrength?.errors ?? {}).filter(([, sd]) => sd > 0);
  const areFootes =
    errors.length === 2 &&
    targetStrength?.errors.densityContrast === 0.0067 &&
    targetStrength.errors.soundSpeedContrast === 0.0024;
  const sources = [
    errors.length > 0 &&
      (areFootes
        ? 'the measured spreads of g (0.0067) and h (0.0024) (Foote et al. 1990)'
        : "the stated errors in the model's parameters"),
    targetStrengthErrorDb > 0 && `${targetStrengthErrorDb} dB that all lengths share`,
  ];
  return `They include error in target strength, from ${sources.filter(Boolean).join(' and ')}. The sampling limits omit it, and serve to compare years.`;
}

/** @param {RecruitmentSettings} settings @param {Set<string>} codes */
const ageWords = ({ ages, meansMm, season }, codes) =>
  ages === 'season' && season
    ? `the date of the hauls${codes.has('season_assumed') ? ', which was assumed where they had none' : ''} (age 1 up to ${season.dividingMm} mm on 20 January, and ${season.mmPerDay} mm more each day)`
    : `bounds on the means (${meansMm.map(({ min, max }) => `${Number(min.toFixed(1))}–${Number(max.toFixed(1))}`).join(', ')} mm)`;

/** @param {Recruitment[]} estimates @param {RecruitmentSettings} settings @param {Circumstances} circumstances */
function recruitmentWords(estimates, settings, { codes }) {
  const { meansMm, edgesMm, classes, skipClasses, spread, sparseClasses, replicates, level, recruitAge } = settings;
  return joined([
    `Recruitment, R(${recruitAge}), is from a mixture of ${meansMm.length} normal age groups, fitted to density in ${edgesMm.length ? `${edgesMm.length - 1} given classes` : classWords(classes)}${skipClasses ? `, less the first ${skipClasses},` : ''} with a delta-lognormal likelihood (de la Mare 1994).`,
    `Their SDs were ${{ constant: 'the same at every age, with a lognormal prior about 2.75 mm', cv: 'in proportion to their means', linear: 'linear in their means' }[spread] ?? 'free'}, their ages followed ${ageWords(settings, codes)}, and sparse classes were ${sparseClasses === 'count' ? 'counted' : 'left out'}.`,
    estimates.some(({ strata = [] }) => strata.length > 1) && 'Strata were added up by area.',
    `The ${levelWords(level)} limits are from the profile likelihood${replicates ? ` and ${counted(replicates, 'resample')} of hauls` : ' alone, and are too narrow'}.`,
  ]);
}

/** @param {GrowthSettings} settings */
const growthWords = ({ headlineLengthMm, survival, classes, legs, days, replicates, level }) =>
  joined([
    `Growth at ${headlineLengthMm} mm is the linear change in length that best turns one leg's smoothed length frequency into the next (Shelton et al. 2013), in ${classWords(classes)}.`,
    survival
      ? "Unlike the paper's fit, it lets short krill leave or arrive between the legs. It is withheld where it is unstable or implausible."
      : 'It assumes one closed population.',
    legs.length > 0 && `The legs were ${listed(legs)}.`,
    Object.keys(days).length > 0 &&
      `The days between the legs were given for ${listed(Object.entries(days).map(([place, count]) => `${place} (${count})`))}.`,
    replicates
      ? `The ${levelWords(level)} limits are from ${counted(replicates, 'resample')} of hauls, widened for their number.`
      : 'No limits were made.',
  ]);

/** @param {SeriesSettings} settings */
const memberWords = ({ stratum, leg, surveys, exclude, includePoorFits }) =>
  joined([
    stratum && `It is of ${stratum} alone.`,
    leg && `It is of leg ${leg} alone.`,
    surveys.length > 0 && `It takes only ${listed(surveys)}.`,
    exclude.length > 0 && `It leaves out ${listed(exclude)}.`,
    !includePoorFits && 'Poor fits are left out.',
  ]);

/** @type {Record<string, (estimates: never, settings: never, circumstances: Circumstances) => string>} */
const WORDS = {
  biomass: biomassWords,
  recruitment: recruitmentWords,
  growth: (_, settings) => growthWords(settings),
  'recruitment-series': (_, settings) =>
    joined([
      'The recruitment series has one value for each season: the mean of its legs and surveys, weighted by their hauls with a catch. Its weighted mean over seasons uses inverse variances (de la Mare 1994).',
      memberWords(settings),
    ]),
  'growth-series': (_, settings) =>
    joined([
      "The growth series is the plain mean over seasons, each of which is the mean of its strata's estimates (Shelton et al. 2013).",
      memberWords(settings),
    ]),
  trajectory: (_, { scenario, startLengthMm }) =>
    `The trajectory steps a krill of ${startLengthMm} mm through a calendar of moults that follows temperature, in scenario ${scenario} (Candy and Kawaguchi 2006).`,
  yield: (/** @type {Yield[]} */ [{ resampled }], { resamples }) =>
    joined([
      "The harvest rate is the greatest constant catch, as a share of the surveyed biomass, that passes both of CCAMLR's rules in simulated stocks (Constable and de la Mare 1996).",
      resampled?.gamma && `Its range holds 90% of ${counted(resamples, 'resample')} of the seasons.`,
      "It is a scenario, and not CCAMLR's advice.",
    ]),
  compare: (_, { sourceMortality }) =>
    `The regional comparison ages a source's krill under a mortality of ${sourceMortality} a year, gives them the target's growth, and finds the mortality that fits best (Reid et al. 2002).`,
};

/**
 * Surveys that were treated alike share their sentences.
 *
 * @param {Result[]} results
 * @param {Outline[]} outlines
 * @param {string} kind
 */
function wordsOf(results, outlines, kind) {
  const own = results.filter((each) => each.kind === kind && each.estimate);
  /** @type {Map<string, string[]>} */
  const surveysByWords = new Map();
  for (const survey of distinct(own.map((each) => each.survey))) {
    const ofSurvey = own.filter((each) => each.survey === survey);
    const words = WORDS[kind](
      /** @type {never} */ (ofSurvey.map(({ estimate }) => estimate)),
      /** @type {never} */ (ofSurvey[0].settings),
      {
        codes: new Set(ofSurvey.flatMap(({ warnings }) => warnings.map(({ code }) => code))),
        outline: outlines.find((each) => each.survey === survey),
      },
    );
    if (words) surveysByWords.set(words, [...(surveysByWords.get(words) ?? []), survey]);
  }
  return [...surveysByWords].map(([words, surveys]) =>
    surveysByWords.size > 1 ? `For ${listed(surveys)}: ${words}` : words,
  );
}

/** The methods paragraph, and the references that it cites. @param {Result[]} results @param {Outline[]} outlines */
export function methodsOf(results, outlines) {
  const versions = listed(distinct(results.map(({ provenance }) => provenance.version)));
  const seeds = listed(distinct(results.map(({ provenance }) => String(provenance.seed))));
  const text = joined([
    `The estimates were made with Krillstream ${versions}, with the seed ${seeds}.`,
    ...Object.keys(WORDS).flatMap((kind) => wordsOf(results, outlines, kind)),
  ]);
  return { text, references: [...SOURCES].filter(([key]) => text.includes(key)).map(([, entry]) => entry) };
}

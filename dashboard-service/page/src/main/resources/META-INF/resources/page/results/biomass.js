// What is drawn of biomass.
import { seriesOf } from '../charts/series.js';
import { byName, capital, interval, listed } from '../words.js';

/** A survey that has barely begun shows nothing in tonnes. @param {Biomass} estimate */
const quotableBiomass = ({ biomass, coverage }) => (coverage?.low ? null : biomass);

/** Whether the limits allow for error in target strength. @param {Biomass} estimate */
export const hasTargetStrengthError = ({ errorBySource = [], varianceShares }) =>
  errorBySource.length
    ? errorBySource.some(({ source, cv }) => source === 'targetStrength' && cv)
    : Boolean(varianceShares?.targetStrength);

/** What the fullest limits allow for. @param {Biomass} estimate */
const sourcesWords = (estimate) =>
  listed([
    'transects',
    ...(estimate.density?.haulLimits ? ['hauls'] : []),
    ...(hasTargetStrengthError(estimate) ? ['target strength'] : []),
  ]);

/**
 * Without an area there is no biomass, but there are still conversion factors.
 *
 * @param {Biomass} estimate
 * @returns {Chart}
 */
function lengthChart(estimate) {
  const { byLength } = estimate;
  const biomass = quotableBiomass(estimate);
  const name = biomass ? 'Biomass' : 'Conversion factor';
  /** @param {Biomass['byLength'][0]} at */
  const limitsOf = (at) => (biomass ? at.biomassTonnes?.limits : at.conversionFactorLimits);
  return {
    title: `${name} by length`,
    note: byLength.some(limitsOf)
      ? `Whiskers are limits from ${biomass ? sourcesWords(estimate) : 'resampling hauls'}.`
      : undefined,
    x: 'Length (mm)',
    y: biomass ? 'Biomass (t)' : 'Factor (g/m² per NASC)',
    series: [
      seriesOf(name, 'bars', 1, byLength, (at) => [
        at.lengthMm,
        biomass ? at.biomassTonnes?.value : at.conversionFactor,
      ]),
      seriesOf(name, 'whiskers', 0, byLength, (at) => [at.lengthMm, limitsOf(at)]),
    ],
  };
}

/** @param {Biomass['plots']} plots @returns {Mapped['densities']} */
export const densitiesOf = ({ transects }) =>
  transects.flatMap(({ transect, stretches }) =>
    stretches.flatMap(({ position, densityGm2 }) => (position ? [{ name: transect, position, densityGm2 }] : [])),
  );

/** @param {Past[]} history @returns {Chart[]} */
function settlingCharts(history) {
  /** @param {string} name */
  const past = (name) =>
    history.flatMap(({ revision, headlines }) =>
      headlines.filter((each) => each.name === name).map((each) => ({ ...each, revision })),
    );
  const [density, cv] = [past('densityGm2'), past('densityCv')];
  const x = 'Revision of the survey (one for each upload)';
  return density.length < 2
    ? []
    : [
        {
          title: 'How the density settled',
          x,
          whole: true,
          y: 'Density (g/m²)',
          series: [
            seriesOf('Density', 'line', 1, density, (at) => [at.revision, at.value]),
            seriesOf('Density', 'band', 1, density, (at) => [at.revision, at.limits]),
          ],
        },
        {
          title: 'How its CV settled',
          x,
          whole: true,
          y: 'Transect CV (%)',
          series: [seriesOf('CV', 'line', 2, cv, (at) => [at.revision, at.value && 100 * at.value])],
        },
      ];
}

/** @param {Biomass} estimate @returns {Table[]} */
function checkTables(estimate) {
  const { coverage, poolingComparison: pooling, byMaturity = [] } = estimate;
  /** @param {string} name @param {Pooling} pooled */
  const poolingRow = (name, pooled) => [
    name,
    pooled.conversionFactor,
    quotableBiomass(estimate) && pooled.biomassTonnes,
  ];
  return [
    {
      title: 'How much is done',
      headings: ['Stratum', 'Transects', 'Track (nmi)', 'Degree of coverage', 'Done (%)', 'Of'],
      rows: (coverage?.strata ?? []).map((each) => [
        each.stratum,
        each.transects,
        each.trackNmi,
        each.degree,
        each.shareDone && 100 * each.shareDone,
        each.planned ? 'the plan' : 'a usual survey',
      ]),
    },
    {
      title: 'By how the hauls are pooled',
      headings: ['Krill', 'Conversion factor', 'Biomass (t)'],
      rows: pooling
        ? [poolingRow('As measured', pooling.measured), poolingRow('Raised to the catch', pooling.raised)]
        : [],
    },
    {
      title: 'Mass law by maturity',
      headings: ['Stage', 'Measured', 'Weighed', 'b', 'Mass over that by the law of all'],
      rows: byMaturity.map((each) => [each.maturity, each.measuredKrill, each.weighedKrill, each.b, each.relativeMass]),
    },
  ];
}

/**
 * For a stored result without `errorBySource`, nets and mass law are shown as one source.
 *
 * @param {Biomass} estimate
 * @returns {Chart}
 */
function uncertaintyChart({ errorBySource = [], varianceShares: shares }) {
  const names = { transects: 'Transects', nets: 'Nets', massLaw: 'Mass law', targetStrength: 'Target strength' };
  const sources = errorBySource.length
    ? errorBySource.map(({ source, cv, share }) => ({ name: names[source], share: cv === null ? null : share }))
    : [
        { name: names.transects, share: shares?.transects ?? null },
        { name: 'Hauls', share: shares?.hauls ?? null },
        { name: names.targetStrength, share: shares?.targetStrength || null },
      ];
  const leftOut = sources.filter(({ share }) => share === null).map(({ name }) => name.toLowerCase());
  return {
    title: 'Where the uncertainty comes from',
    note: leftOut.length ? `Not allowed for, which is not to say that it is zero: ${leftOut.join(', ')}.` : undefined,
    x: 'Source',
    y: 'Share of the variance (%)',
    categories: sources.map(({ name }) => name),
    series: [seriesOf('Share', 'bars', 1, sources, ({ name, share }) => [name, share === null ? null : 100 * share])],
  };
}

/** @param {Biomass} estimate @param {Context} context @returns {View} */
export function biomassView(estimate, { history }) {
  const { plots, strata, procedure, totals = [] } = estimate;
  const law = estimate.massLaw === 'given' ? 'Given law' : 'Fitted law';

  const biomass = quotableBiomass(estimate);
  const whole = biomass ?? estimate.density;
  return {
    charts: [
      lengthChart(estimate),
      {
        title: 'Mass at length',
        x: 'Length (mm)',
        y: 'Wet mass (g)',
        series: [
          seriesOf('Weighed krill', 'dots', 7, plots.residuals, (krill) => [krill.lengthMm, krill.massG]),
          seriesOf(law, 'line', 2, plots.massLaw, (at) => [at.lengthMm, at.massG]),
          seriesOf(law, 'band', 2, plots.massLaw, (at) => [at.lengthMm, at.limits]),
        ],
      },
      uncertaintyChart(estimate),
      {
        title: 'Density by transect',
        x: 'Transect',
        y: 'Mean density (g/m²)',
        categories: plots.transects.map(({ transect }) => transect).sort(byName),
        series: [seriesOf('Density', 'bars', 1, plots.transects, (line) => [line.transect, line.meanDensityGm2])],
      },
      ...settlingCharts(history),
    ],
    track: {
      title: 'Hauls and transects',
      strata: [],
      tracks: [],
      hauls: plots.stations.map(({ haul, position }) => ({ name: haul, position })),
      densities: densitiesOf(plots),
    },
    tables: [
      {
        title: 'Procedure',
        headings: ['Followed', 'Target strength'],
        rows: procedure ? [[procedure.inWords, estimate.targetStrength]] : [],
      },
      {
        title: biomass ? 'Limits of biomass (t)' : 'Limits of density (g/m²)',
        headings: ['Allowing for', 'Limits'],
        rows: [
          ['Hauls alone', interval(whole?.haulLimits)],
          ['Transects alone', interval(whole?.transectLimits)],
          ['Sampling, for comparing years', interval(whole?.samplingLimits)],
          [`${capital(sourcesWords(estimate))}, to quote`, interval(whole?.limitsWithoutHauls ?? whole?.limits)],
        ].filter(([, limits]) => limits),
      },
      {
        title: 'Totals',
        headings: ['Total', 'Strata', 'Area (km²)', 'Density (g/m²)', 'Biomass (t)', 'Transect CV'],
        rows: totals.map((each) => [
          each.name,
          each.strata.join(', '),
          each.areaKm2,
          each.density?.value ?? null,
          each.low ? null : (each.biomass?.value ?? null),
          each.densityCv,
        ]),
      },
      {
        title: 'Strata in the total',
        headings: ['Stratum', 'Area (km²)', 'Density (g/m²)', 'Biomass (t)'],
        rows: strata.map((each) => [each.stratum, each.areaKm2, each.densityGm2, biomass && each.biomassTonnes]),
      },
      ...checkTables(estimate),
    ],
  };
}

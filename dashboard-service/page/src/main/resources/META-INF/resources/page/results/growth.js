// What is drawn of growth: between legs, among years, and by moults.
import { seriesOf } from '../charts/series.js';
import { doubtsInBrief, interval, isDoubt, number } from '../words.js';

/** @param {Leg} leg @param {Leg} other @returns {Chart} */
function legChart(leg, other) {
  const { densities } = leg;
  const widthMm = densities[1].lengthMm - densities[0].lengthMm;
  const predicted = `Predicted from leg ${other.leg}`;
  // Growth is the shift between the legs, which shows only if their charts share an axis.
  const lengthsMm = [...densities, ...other.densities].map(({ lengthMm }) => lengthMm);
  return {
    title: `Lengths on leg ${leg.leg}`,
    note: `${leg.krill.toLocaleString('en')} krill from ${leg.hauls} hauls${leg.referenceDay ? `, around ${leg.referenceDay}` : ''}. A good fit has the two curves close together.`,
    x: 'Length (mm)',
    y: 'Share of krill (per mm)',
    xRange: [10 * Math.floor(Math.min(...lengthsMm) / 10), 10 * Math.floor(Math.max(...lengthsMm) / 10 + 1)],
    series: [
      seriesOf('Measured', 'bars', 7, densities, (at) => [at.lengthMm, at.krill / leg.krill / widthMm]),
      seriesOf('Smoothed', 'line', 1, densities, (at) => [at.lengthMm, at.observed]),
      seriesOf(predicted, 'dashed', 2, densities, (at) => [at.lengthMm, at.predicted]),
      seriesOf(predicted, 'band', 2, densities, (at) => [at.lengthMm, at.predictedSpread]),
    ],
  };
}

/** @param {Growth} growth @returns {View} */
export function growthView(growth) {
  const { firstLeg, secondLeg, byLength, intervals, bySex, bySubgroup = [], withSurvival, massGain } = growth;
  const { withoutSurvival } = growth;
  const daily = byLength.some(({ dailyGrowthMm }) => dailyGrowthMm !== null);
  return {
    charts: [
      legChart(firstLeg, secondLeg),
      legChart(secondLeg, firstLeg),
      {
        title: 'Growth by length',
        note: byLength.some((at) => at.incrementSpread) ? 'The band gives limits from resampling hauls.' : undefined,
        x: `Length on leg ${firstLeg.leg} (mm)`,
        y: daily ? 'Growth (mm/day)' : 'Growth between the legs (mm)',
        series: [
          seriesOf('Growth', 'line', 1, byLength, (at) => [at.lengthMm, daily ? at.dailyGrowthMm : at.incrementMm]),
          seriesOf('Growth', 'band', 1, byLength, (at) => [
            at.lengthMm,
            daily ? at.dailyGrowthSpread : at.incrementSpread,
          ]),
        ],
      },
    ],
    tables: [
      {
        title: 'The fit',
        headings: [
          'Legs',
          'Days',
          'α (mm)',
          'β',
          'Increment at 30 mm (mm)',
          'Divergence backward',
          'Divergence forward',
        ],
        rows: intervals.map((each) => [
          `${each.fromLeg} to ${each.toLeg}`,
          each.days,
          each.alpha,
          each.beta,
          each.increment30,
          each.divergenceBackward,
          each.divergenceForward,
        ]),
      },
      {
        title: 'With and without survival',
        headings: ['Fit', 'Increment at 30 mm (mm)', 'Limits', 'γ (above 0 if short krill arrive)', 'Limits of γ'],
        rows: [
          ...(withSurvival
            ? [
                [
                  'With survival: short krill may leave or arrive',
                  withSurvival.increment30,
                  interval(withSurvival.limits),
                  withSurvival.gamma,
                  interval(withSurvival.gammaLimits),
                ],
              ]
            : []),
          ...(withoutSurvival
            ? [["The paper's: a closed population", withoutSurvival.increment30, null, null, null]]
            : []),
        ],
      },
      {
        title: 'Gain in mass',
        headings: ['Length (mm)', 'Mass (g)', 'Gain (g)', 'Limits', 'Gain (g/day)'],
        rows: massGain
          ? [[massGain.lengthMm, massGain.massG, massGain.gainG, interval(massGain.limits), massGain.dailyGainG]]
          : [],
      },
      {
        title: 'By sex and subgroup',
        headings: ['Krill', 'Increment (mm)', 'Limits', 'Remarks'],
        rows: [
          ...bySex.map((each) => ({ ...each, label: each.sex })),
          ...bySubgroup.map((each) => ({ ...each, label: `${each.by} ${each.name}` })),
        ].map(({ label, headline, reason, warnings }) => [
          label,
          headline?.incrementMm ?? null,
          interval(headline?.incrementSpread),
          reason ??
            warnings
              .filter(isDoubt)
              .map(({ message }) => message)
              .join('. '),
        ]),
      },
    ],
  };
}

/** @param {GrowthSeries} series @param {string} variable @param {string} y @returns {Chart} */
function covariateChart({ surveys, groups, covariate }, variable, y) {
  const known = surveys.filter(({ environment }) => Object.hasOwn(environment, variable));
  const values = known.map(({ environment }) => environment[variable].mean);
  const lines = groups[0].correlations.filter((each) => each.variable === variable);
  const joint = covariate?.variable === variable ? covariate.line : [];
  return {
    title: `Growth against ${variable}`,
    note: lines.map(({ r, holmP }) => `r = ${number(r)}; p = ${number(holmP)} after Holm's adjustment.`).join(),
    x: `${variable} (in the unit that it was given in)`,
    y,
    series: [
      seriesOf('Surveys', 'dots', 1, known, (each, i) => [values[i], each.dailyGrowthMm]),
      seriesOf('Surveys', 'whiskers', 1, known, (each, i) => [values[i], each.limits]),
      ...lines.map((line) =>
        seriesOf('Least squares', 'dashed', 0, [Math.min(...values), Math.max(...values)], (x) => [
          x,
          line.intercept + line.slope * x,
        ]),
      ),
      seriesOf('Joint kernel fit', 'line', 2, joint, (at) => [at.covariate, at.dailyGrowthMm]),
      seriesOf('Joint kernel fit', 'band', 2, joint, (at) => [at.covariate, at.limits]),
    ],
  };
}

/** @param {GrowthSeries} series @param {Context} context @returns {View} */
export function growthSeriesView(series, { parameters }) {
  const { surveys, groups, leftOut, seasons = [] } = series;
  const y = `Growth at ${series.lengthMm} mm (mm/day)`;
  const names = surveys.map(({ survey, stratum }) => `${survey} ${stratum}`);
  const options = groups[0].correlations.map(({ variable }) => variable);
  const chosen = [parameters.get('covariate'), series.covariate?.variable, ...options].find(
    (name) => name && options.includes(name),
  );
  /** @type {Chart[]} */
  const charts = [
    {
      title: 'Growth among years',
      x: 'Survey and stratum',
      y,
      categories: names,
      series: [
        seriesOf('Estimate', 'dots', 1, surveys, (each, i) => [names[i], each.poorFit ? null : each.dailyGrowthMm]),
        seriesOf('Estimate', 'whiskers', 1, surveys, (each, i) => [names[i], each.limits]),
        seriesOf('Poor fit', 'rings', 2, surveys, (each, i) => [names[i], each.poorFit ? each.dailyGrowthMm : null]),
        seriesOf(seasons.length ? 'Mean of seasons' : 'Mean', 'dashed', 0, names, (name) => [name, groups[0].mean]),
      ],
    },
    {
      title: 'Mean growth by length',
      note: `The band is one SD among ${seasons.length ? 'seasons' : 'surveys'} each way.`,
      x: 'Length (mm)',
      y: 'Growth (mm/day)',
      series: [
        seriesOf('Mean', 'line', 1, groups[0].byLength, (at) => [at.lengthMm, at.mean]),
        seriesOf('Mean', 'band', 1, groups[0].byLength, (at) => [
          at.lengthMm,
          { lower: at.mean - at.sd, upper: at.mean + at.sd },
        ]),
      ],
    },
  ];
  return {
    charts: chosen ? [...charts, covariateChart(series, chosen, y)] : charts,
    choice: chosen ? { label: 'Covariate', parameter: 'covariate', options, chosen } : undefined,
    tables: [
      {
        title: 'By season',
        headings: ['Season', 'Estimates', 'Growth (mm/day)', 'Doubts'],
        rows: seasons.map((each) => [each.season, each.entries, each.dailyGrowthMm, doubtsInBrief(each.doubts)]),
      },
      {
        title: 'By stratum',
        headings: [
          'Stratum',
          seasons.length ? 'Seasons' : 'Estimates',
          'Mean (mm/day)',
          'SD (mm/day)',
          'CV',
          'SD net of sampling error',
        ],
        rows: groups.map((group) => [
          group.stratum ?? 'All',
          group.entries,
          group.mean,
          group.sd,
          group.cv,
          group.netSd ?? null,
        ]),
      },
      {
        title: 'In doubt',
        headings: ['Survey', 'Stratum', 'Doubts'],
        rows: series.surveys
          .filter(({ doubts }) => doubts?.length)
          .map((each) => [each.survey, each.stratum, doubtsInBrief(each.doubts ?? [])]),
      },
      {
        title: 'Correlations',
        headings: ['Stratum', 'Variable', 'Estimates', 'r', 'p', "Holm's p"],
        rows: groups.flatMap((group) =>
          group.correlations.map((each) => [
            group.stratum ?? 'All',
            each.variable,
            each.entries,
            each.r,
            each.p,
            each.holmP,
          ]),
        ),
      },
      {
        title: 'Left out',
        headings: ['Survey', 'Stratum', 'Why'],
        rows: leftOut.map((each) => [each.survey, each.stratum, each.reason]),
      },
    ],
  };
}

/** @param {Trajectory} trajectory @param {Context} context @returns {View} */
export function trajectoryView({ scenario, startLengthMm, moults, scenarios, lengthAtAge, surface }, { parameters }) {
  const options = Object.keys(scenarios);
  const chosen = options.find((name) => name === parameters.get('scenario')) ?? scenario;
  const curves = chosen === scenario ? lengthAtAge : [];
  const months = ['December', 'January', 'February', 'March', 'April'];
  return {
    choice: options.length ? { label: 'Scenario', parameter: 'scenario', options, chosen } : undefined,
    charts: [
      {
        title: `Length at age, scenario ${chosen}`,
        note:
          chosen === scenario
            ? undefined
            : `The curves and the figures above are of scenario ${scenario}. The settings choose another.`,
        x: 'Age (years from 1 December)',
        y: 'Length (mm)',
        fromZero: false,
        series: [
          seriesOf('Moults', 'step', 0, [...lengthAtAge.slice(0, 1), ...moults], (at, i) => [
            at.ageYears,
            i ? scenarios[chosen][i - 1] : startLengthMm,
          ]),
          seriesOf('Seasonal', 'line', 1, curves, (at) => [at.ageYears, at.seasonal]),
          seriesOf('Punctuated F', 'dashed', 2, curves, (at) => [at.ageYears, at.punctuatedF]),
          seriesOf('Grym', 'dashed', 3, curves, (at) => [at.ageYears, at.grym]),
          seriesOf('Rosenberg', 'dashed', 7, lengthAtAge, (at) => [at.ageYears, at.rosenberg]),
        ],
      },
      {
        title: 'Daily growth by month',
        x: 'Length (mm)',
        y: 'Growth (mm/day)',
        series: months.map((month, i) =>
          seriesOf(
            month,
            'line',
            i + 1,
            surface.filter((at) => at.month % 12 === i),
            (at) => [at.lengthMm, at.dailyGrowthMm],
          ),
        ),
      },
    ],
  };
}

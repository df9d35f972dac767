// What is drawn of recruitment: the mixture, the profile, and the series.
import { seriesOf } from '../charts/series.js';
import { doubtsInBrief, interval, unitText } from '../words.js';

/** @param {Recruitment} recruitment @returns {Table[]} */
function shareTables({ byAge = [], plainShares = [], strata = [] }) {
  return [
    {
      title: 'Shares',
      headings: ['Share', 'Value', 'Limits', 'Doubts of its own'],
      rows: [
        ...byAge.map((each) => [
          `R(${each.age})`,
          each.proportion,
          interval(each.limits),
          doubtsInBrief(each.warnings.map(({ code }) => code)),
        ]),
        ...plainShares.map((each) => [`Catch up to ${each.upToMm} mm`, each.share, interval(each.limits), null]),
      ],
    },
    {
      title: 'Strata in the total',
      headings: ['Stratum', 'Share of the area', 'Hauls', 'Density', 'R', 'Lengths at age'],
      rows:
        strata.length < 2
          ? []
          : strata.map((each) => [
              each.stratum,
              each.areaShare,
              each.hauls,
              each.density,
              each.proportion,
              each.thin ? 'borrowed' : 'its own',
            ]),
    },
  ];
}

/** @param {Recruitment} recruitment @returns {View} */
export function recruitmentView(recruitment) {
  const { classes, components, densityUnit, profile, profileCutOff, recruitAge } = recruitment;
  // Per millimetre, so that uneven classes lie on one curve.
  const perMm = classes.map((each) => ({
    ...each,
    x: (each.lowerMm + each.upperMm) / 2,
    width: each.upperMm - each.lowerMm,
  }));
  const highest = Math.max(...perMm.map((each) => Math.max(each.observed, each.expected) / each.width));
  const top = Math.min(
    2 * highest,
    Math.max(1.1 * highest, ...perMm.map((each) => (each.limits?.upper ?? 0) / each.width)),
  );
  /** @param {number} group */
  const name = (group) => (group ? `Age ${recruitAge + group}` : 'Recruits');
  const unit = unitText(densityUnit);
  return {
    charts: [
      {
        title: 'Density at length',
        note: 'Whiskers are the limits of each class, and may run off the top.',
        x: 'Length (mm)',
        y: `Density (${unit}, per mm)`,
        yRange: [0, top],
        series: [
          seriesOf('Observed', 'dots', 7, perMm, (each) => [each.x, each.observed / each.width]),
          seriesOf('Observed', 'whiskers', 7, perMm, ({ x, limits, width }) => [
            x,
            limits && { lower: limits.lower / width, upper: limits.upper / width },
          ]),
          seriesOf('Fitted', 'line', 0, perMm, (each) => [each.x, each.expected / each.width]),
          ...components.map((_, group) =>
            seriesOf(
              name(group),
              'dashed',
              [2, 1, 3, 4, 5, 6][group % 6],
              perMm,
              ({ x, expectedByComponent, width }) => [
                x,
                expectedByComponent[group] / width > highest / 500 ? expectedByComponent[group] / width : null,
              ],
            ),
          ),
        ],
      },
      {
        title: 'Profile likelihood',
        note: 'Values of R below the cut-off are within the profile limits. Those are too narrow by themselves.',
        x: `R(${recruitAge}), share of recruits`,
        y: 'Fall in log-likelihood',
        yRange: [0, 3 * profileCutOff],
        series: [
          seriesOf('Profile', 'line', 1, profile, (at) => [at.proportion, at.drop]),
          seriesOf('Cut-off', 'dashed', 2, profile, (at) => [at.proportion, profileCutOff]),
        ],
      },
    ],
    tables: [
      ...shareTables(recruitment),
      {
        title: 'Age groups',
        headings: ['Group', 'Mean (mm)', 'SD (mm)', `Density (${unit})`, 'SE, curvature', 'SE, bootstrap'],
        rows: components.map((each, group) => [
          name(group),
          each.meanMm,
          each.sdMm,
          each.density,
          each.standardError,
          each.bootstrapStandardError,
        ]),
      },
    ],
  };
}

/** @param {number | null | undefined} age */
const symbolOf = (age) => (age ? `R(${age})` : 'R');

/**
 * @param {RecruitmentSeries['surveys']} entries of one age
 * @param {number | null | undefined} age @param {number} mean @param {number | null} [weightedMean]
 * @returns {Chart}
 */
function seasonChart(entries, age, mean, weightedMean) {
  const symbol = symbolOf(age);
  const names = entries.map(({ season, survey }) => season ?? survey);
  return {
    title: `Recruitment by season, ${symbol}`,
    x: entries.every(({ season }) => season) ? 'Season' : 'Survey',
    y: `${symbol}, share of recruits`,
    categories: [...new Set(names)],
    series: [
      seriesOf(symbol, 'dots', 1, entries, (each, i) => [names[i], each.doubts?.length ? null : each.proportion]),
      seriesOf(symbol, 'whiskers', 1, entries, (each, i) => [names[i], each.limits]),
      seriesOf('In doubt', 'rings', 2, entries, (each, i) => [names[i], each.doubts?.length ? each.proportion : null]),
      seriesOf('Mean', 'line', 0, names, (name) => [name, mean]),
      seriesOf('Weighted mean', 'dashed', 3, names, (name) => [name, weightedMean]),
    ],
  };
}

/** @param {RecruitmentSeries} series @param {Context} context @returns {View} */
export function recruitmentSeriesView(series, { headlines }) {
  const { surveys, unweighted, weighted, leftOut, recruitAge, byAge = [], otherAge } = series;
  const weightedMean = headlines.some(({ name, withheld }) => name === 'weighted.mean' && !withheld)
    ? weighted?.mean
    : null;
  const others = byAge.filter(({ age }) => age !== recruitAge);
  return {
    charts: [
      seasonChart(surveys, recruitAge, unweighted.mean, weightedMean),
      ...(otherAge ? [seasonChart(others, others[0].age, otherAge.mean)] : []),
    ],
    tables: [
      {
        title: 'Seasons',
        headings: ['Season', 'Surveys', 'Legs', 'Figure', 'Value', 'SE', 'Weight', 'Doubts'],
        rows: [...surveys, ...others].map((each) => [
          each.season ?? null,
          each.survey,
          each.leg,
          symbolOf(each.age ?? recruitAge),
          each.proportion,
          each.standardError,
          each.weight,
          doubtsInBrief(each.doubts ?? []),
        ]),
      },
      { title: 'Left out', headings: ['Survey', 'Why'], rows: leftOut.map((each) => [each.survey, each.reason]) },
    ],
  };
}

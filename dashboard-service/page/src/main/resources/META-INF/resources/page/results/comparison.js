// What is drawn of the regional comparison.
import { seriesOf } from '../charts/series.js';
import { interval } from '../words.js';

/** @param {Comparison} comparison @param {Context} context @returns {View} */
export function comparisonView({ pairs }, { parameters }) {
  const options = pairs.map(({ source, target }) => `${source} to ${target}`);
  const index = Math.max(0, options.indexOf(parameters.get('pair') ?? ''));
  const { byLength, misfit, mortality, squaresModel2 } = pairs[index];
  return {
    choice: pairs.length > 1 ? { label: 'Pair', parameter: 'pair', options, chosen: options[index] } : undefined,
    charts: [
      {
        title: options[index],
        note: 'Model 1 changes growth only. Model 2 also changes mortality.',
        x: 'Length (mm)',
        y: 'Share of krill in the class',
        series: [
          seriesOf('Target', 'bars', 7, byLength, (at) => [at.lengthMm, at.target]),
          seriesOf('Source', 'dashed', 3, byLength, (at) => [at.lengthMm, at.source]),
          seriesOf('Model 1', 'dashed', 1, byLength, (at) => [at.lengthMm, at.model1]),
          seriesOf('Model 2', 'line', 2, byLength, (at) => [at.lengthMm, at.model2]),
        ],
      },
      {
        title: 'Misfit over mortality',
        x: 'Mortality M2 (per year)',
        y: 'Sum of squared differences in shares',
        series: [
          seriesOf('Misfit', 'line', 1, misfit, (at) => [at.mortality, at.squares]),
          seriesOf('Best', 'dots', 2, [mortality], (best) => [best ?? 0, best === null ? null : squaresModel2]),
        ],
      },
    ],
    tables: [
      {
        title: 'Pairs',
        headings: ['Pair', 'M2 (per year)', 'Limits', 'Squares, raw', 'Model 1', 'Model 2'],
        rows: pairs.map((pair, i) => [
          options[i],
          pair.mortality,
          interval(pair.mortalityLimits),
          pair.squaresRaw,
          pair.squaresModel1,
          pair.squaresModel2,
        ]),
      },
      {
        title: "M2 under other curves of the predator's choice",
        headings: ['Pair', 'Midpoint (mm)', 'Slope (per mm)', 'M2 (per year)', 'Squares'],
        rows: pairs.flatMap((pair, i) =>
          (i === index ? (pair.sweep ?? []) : []).map((each) => [
            options[i],
            each.midpointMm,
            each.slope,
            each.mortality,
            each.squares,
          ]),
        ),
      },
    ],
  };
}

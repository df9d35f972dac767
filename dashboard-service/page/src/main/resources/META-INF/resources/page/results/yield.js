// What is drawn of the yield model.
import { seriesOf } from '../charts/series.js';
import { number } from '../words.js';

/**
 * One rule against γ, with its limit.
 *
 * @param {Yield} estimate @param {1 | 2} rule @returns {Chart}
 */
function ruleChart({ curve, gamma1, gamma2 }, rule) {
  const [name, limit, gamma] = rule === 1 ? ['Depletion', 0.1, gamma1] : ['Escapement', 0.75, gamma2];
  const ends = [curve[0], curve[curve.length - 1]];
  return {
    title: `Rule ${rule}: ${name.toLowerCase()}`,
    note:
      rule === 1
        ? 'At most a tenth of the runs may ever fall below a fifth of their spawning biomass before fishing.'
        : 'The median spawning biomass must end at three quarters or more of that before fishing.',
    x: 'Harvest rate γ',
    y: rule === 1 ? 'Share of runs depleted' : 'Escapement',
    series: [
      seriesOf(name, 'line', 1, curve, (at) => [at.gamma, rule === 1 ? at.depletion : at.escapement]),
      seriesOf('The rule', 'dashed', 2, ends, (at) => [at.gamma, limit]),
      seriesOf(`γ${rule}`, 'dots', 0, gamma === null ? [] : [gamma], (at) => [at, limit]),
    ],
  };
}

/** @param {Yield} estimate @returns {Chart} */
function fanChart({ fan, gamma }) {
  /** @param {string} name @param {number} colour @param {'p5' | 'p25'} lower @param {'p95' | 'p75'} upper */
  const band = (name, colour, lower, upper) =>
    seriesOf(name, 'band', colour, fan, ({ year, spawningBiomass: at }) => [
      year,
      { lower: at[lower], upper: at[upper] },
    ]);
  return {
    title: `Spawning biomass ${gamma === null ? 'with no fishing' : `at γ = ${number(gamma)}`}`,
    x: 'Year',
    y: 'Share of the median before fishing',
    fromZero: true,
    whole: true,
    series: [
      band('90% of runs', 6, 'p5', 'p95'),
      band('Half of runs', 1, 'p25', 'p75'),
      seriesOf('Median', 'line', 0, fan, (at) => [at.year, at.spawningBiomass.median]),
      seriesOf('Depleted', 'dashed', 2, [fan[0], fan[fan.length - 1]], (at) => [at.year, 0.2]),
    ],
  };
}

/** @param {string} title @param {string} heading @param {YieldVariant[]} variants @returns {Table} */
const variantTable = (title, heading, variants) => ({
  title,
  headings: [heading, 'γ', 'γ1', 'γ2', 'Why there is no γ'],
  rows: variants.map((each) => [each.change, each.gamma, each.gamma1, each.gamma2, each.reason]),
});

/** @param {Yield} estimate @returns {View} */
export function yieldView(estimate) {
  return {
    charts: [ruleChart(estimate, 1), ruleChart(estimate, 2), fanChart(estimate)],
    tables: [
      {
        title: 'Inputs',
        headings: ['Input', 'Value', 'Source'],
        rows: estimate.inputs.map((each) => [
          each.name,
          each.value,
          `${each.measured ? 'Measured' : 'Assumed'}: ${each.source}`,
        ]),
      },
      variantTable('Each season left out', 'Left out', estimate.leftOut),
      variantTable('Sensitivity', 'Change', estimate.sensitivity),
    ],
  };
}

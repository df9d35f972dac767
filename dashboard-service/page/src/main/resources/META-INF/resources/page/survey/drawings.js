// What is drawn of a whole survey: its map, its lengths, and its estimates as the cruise went on.
import { sampleAddress } from '../addresses.js';
import { seriesOf } from '../charts/series.js';
import { densitiesOf } from '../results/biomass.js';
import { byName, capital, counted, keyOf, placeOf, unitText } from '../words.js';
import { mainResultsOf, ESTIMATORS, headlineOf, hasMainFigure } from './main-results.js';
import { byLeg } from './legs.js';

const COLOURS = [1, 2, 3, 4, 5, 6, 7];
const MAX_STRATA = 6;
const MAX_CLASS_MM = 5;

/** The legs that have something to map, the latest first. @param {Outline} outline */
export function mappedLegs({ survey, hauls, transects }) {
  const placed = [...hauls.filter(({ position }) => position), ...transects.filter(({ track }) => track.length)];
  return [...new Set(placed.map(({ leg }) => leg))].sort((one, other) => byLeg(survey, other, one));
}

/**
 * @param {Outline} outline
 * @param {Result[]} results in full
 * @param {string | null} leg
 * @param {boolean} opens whether a click opens a sample
 * @returns {Mapped}
 */
export function surveyMap(outline, results, leg, opens) {
  /** @param {Sample} sample */
  const address = (sample) => (opens ? sampleAddress(outline.survey, sample) : undefined);
  const hauls = outline.hauls.flatMap((each) =>
    each.leg === leg && each.position ? [{ ...each, position: each.position }] : [],
  );
  const transects = outline.transects.filter((each) => each.leg === leg);
  const names = [...new Set([...outline.strata, ...hauls, ...transects].map(({ stratum }) => stratum))];
  const unplaced = [
    ...outline.hauls.filter((each) => each.leg === leg && !each.position),
    ...transects.filter(({ track }) => !track.length),
  ];
  return {
    lacking: unplaced.length ? `${counted(unplaced.length, 'sample has', 'samples have')} no position.` : undefined,
    title: leg === null ? 'Map' : `Map of leg ${leg}`,
    strata: names.map((name) => ({
      name,
      rings: outline.strata.find(({ stratum }) => stratum === name)?.boundary?.polygons.flat() ?? [],
      samples: [
        ...hauls.filter(({ stratum }) => stratum === name).map(({ position }) => position),
        ...transects.filter(({ stratum }) => stratum === name).flatMap(({ track }) => track),
      ],
    })),
    tracks: transects
      .filter(({ track }) => track.length)
      .map((each) => ({ name: each.transect, line: each.track, address: address(each) })),
    hauls: hauls.map((each) => ({ name: each.haul, position: each.position, address: address(each) })),
    densities: results
      .filter((each) => each.kind === 'biomass' && each.leg === leg && each.estimate)
      .flatMap(({ stratum, estimate }) =>
        densitiesOf(/** @type {Biomass} */ (estimate).plots).map((each) => ({
          ...each,
          address: address({ transect: each.name, stratum, leg }),
        })),
      ),
  };
}

/** @param {number} one @param {number} other @returns {number} */
const divisor = (one, other) => (other ? divisor(other, one % other) : one);

/**
 * Length frequencies as shares, on the grid that they were measured on, so that 2 mm classes make no comb.
 *
 * @param {string} title
 * @param {{name: string, krill: number[][], bars?: boolean}[]} samples each with lengths and counts
 * @returns {Chart}
 */
export function lengthChart(title, samples) {
  const series = samples.flatMap(({ name, krill, bars }, i) => {
    const counts = new Map();
    krill.forEach(([lengthMm, count]) =>
      counts.set(Math.round(lengthMm), (counts.get(Math.round(lengthMm)) ?? 0) + count),
    );
    if (!counts.size) return [];
    const [least, most] = [Math.min(...counts.keys()), Math.max(...counts.keys())];
    const grid = [...counts.keys()].reduce((step, lengthMm) => divisor(lengthMm - least, step), 0);
    const step = grid > 0 && grid <= MAX_CLASS_MM && counts.size > 3 ? grid : 1;
    const total = krill.reduce((sum, [, count]) => sum + count, 0);
    const classes = Array.from({ length: (most - least) / step + 3 }, (_, at) => least + (at - 1) * step);
    return [
      seriesOf(name, bars ? 'bars' : 'line', bars ? 7 : COLOURS[i % COLOURS.length], classes, (mm) => [
        mm,
        (100 * (counts.get(mm) ?? 0)) / total / step,
      ]),
    ];
  });
  return { title, x: 'Length (mm)', y: 'Share of krill (% per mm)', series };
}

/** @param {Outline['lengths']} pools */
export const pooled = (pools) =>
  pools.flatMap(({ byLengthMm }) => Object.entries(byLengthMm).map(([mm, count]) => [Number(mm), count]));

/**
 * A line for each leg, in a chart for each stratum, or in one if there are many.
 *
 * @param {Outline} outline
 * @returns {Chart[]}
 */
export function lengthCharts({ lengths }, byStratum = true) {
  const strata = [...new Set(lengths.map(({ stratum }) => stratum))].sort(byName);
  /** @param {Outline['lengths'][0]} pool */
  const nameOf = ({ leg, densities }) =>
    (leg === null ? 'All hauls' : `Leg ${leg}`) + (densities ? ', by density' : '');
  const names = [...new Set(lengths.map(nameOf))].sort(byName);
  return (byStratum && strata.length <= MAX_STRATA ? strata : [null]).map((stratum) => ({
    ...lengthChart(
      stratum === null ? 'Lengths in all strata' : `Lengths in ${stratum}`,
      names.map((name) => ({
        name,
        krill: pooled(lengths.filter((each) => nameOf(each) === name && (stratum ?? each.stratum) === each.stratum)),
      })),
    ),
    note: stratum === null ? 'All measured krill, not weighted by catch or area.' : undefined,
  }));
}

/** @param {Result[]} results @param {Past[]} history @returns {Chart[]} */
export const historyCharts = (results, history) =>
  ESTIMATORS.flatMap((kind) => {
    const mains = mainResultsOf(results, kind).filter(hasMainFigure).slice(0, COLOURS.length);
    if (!mains.length) return [];
    // Density is there from the first transect, and tonnes are not.
    const { name, label, unit } = headlineOf(mains[0], 'densityGm2') ?? mains[0].headlines[0];
    const lines = mains
      .sort((one, other) => byLeg(one.survey, one.leg, other.leg))
      .map((result) => ({
        place: placeOf(result) || 'Whole survey',
        past: history
          .filter((each) => keyOf(each) === keyOf(result))
          .flatMap(({ revision, headlines }) =>
            headlines
              .filter((each) => each.name === name && each.label === label)
              .map((each) => ({ ...each, revision })),
          ),
      }));
    if (lines.every(({ past }) => past.length < 2)) return [];
    const series = lines.flatMap(({ place, past }, i) => [
      seriesOf(place, past.length > 1 ? 'line' : 'dots', COLOURS[i], past, (at) => [at.revision, at.value]),
      seriesOf(place, past.length > 1 ? 'band' : 'whiskers', COLOURS[i], past, (at) => [at.revision, at.limits]),
    ]);
    const y = capital(label) + (unit ? ` (${unitText(unit)})` : '');
    return [{ title: capital(label), x: 'Revision (one for each upload or correction)', y, whole: true, series }];
  });

// The opening of a report: what was done and what was found, in a form that fits a cruise report.
import { figures } from '../charts/chart.js';
import { el } from '../dom.js';
import { mapFigure } from '../map/map.js';
import { answers } from '../survey/answers.js';
import { leftOutOf } from '../survey/changes.js';
import { mainResultsOf, doubtList, hasMainFigure, surveyDoubts } from '../survey/main-results.js';
import { lengthCharts, mappedLegs, surveyMap } from '../survey/drawings.js';
import { glanceCells, glanceTable } from '../survey/glance.js';
import { strataTable } from '../survey/strata.js';
import { counted, isDoubt, listed, sampleTitle } from '../words.js';

/** @typedef {(result: Result) => string} LinkTo */

export const MAX_DOUBTS = 3;
const MAX_LEFT_OUT = 5;

/** Whether the table of strata leaves the summary within two pages. @param {Result[]} results */
export const hasFewResults = (results) =>
  new Set(results.map(({ stratum, leg }) => JSON.stringify([stratum, leg]))).size <= 9 &&
  !results.some(({ warnings }) => warnings.some(isDoubt));

/** @param {Outline} outline */
function effortWords({ hauls, transects, strata }) {
  const days = [...hauls.map(({ date }) => date), ...transects.map(({ start }) => start?.slice(0, 10))]
    .filter(Boolean)
    .sort();
  const sampled = new Set([...hauls, ...transects].map(({ stratum }) => stratum));
  const measured = hauls.reduce((sum, each) => sum + each.measured, 0);
  const areas = strata.filter(({ stratum }) => sampled.has(stratum)).map(({ areaKm2 }) => areaKm2);
  const area = Math.round(areas.reduce((sum, each) => sum + each, 0)).toLocaleString('en');
  return (
    `The survey has ${counted(hauls.length, 'haul')}${measured ? ` with ${counted(measured, 'measured krill', 'measured krill')}` : ''} and ${counted(transects.length, 'transect')}, ` +
    `in ${counted(sampled.size, 'stratum', 'strata')}${areas.length === sampled.size ? ` of ${area} km²` : ''}${days.length ? `. The dated ones are from ${days[0]} to ${days.at(-1)}` : ''}.`
  );
}

/** @param {Change[]} changes @param {Outline} outline */
function correctionWords(changes, outline) {
  const left = leftOutOf(changes, outline)
    .filter(({ isBack, leftOut }) => !isBack || leftOut.transect)
    .map(
      ({ leftOut, reason, isBack }) =>
        sampleTitle(leftOut) +
        (reason ? ` (${reason})` : '') +
        (isBack ? ' but for the intervals that were sent later' : ''),
    );
  const named =
    left.length > MAX_LEFT_OUT ? [...left.slice(0, MAX_LEFT_OUT), `${left.length - MAX_LEFT_OUT} more`] : left;
  return ` This is its revision ${changes.at(-1)?.revision}.${left.length ? ` Left out: ${listed(named)}.` : ''}`;
}

/**
 * @param {Result[]} results
 * @param {Outline | undefined} outline
 * @param {Change[] | undefined} changes
 * @param {LinkTo} linkTo
 */
export function surveySummary(results, outline, changes, linkTo) {
  const doubts = surveyDoubts(results);
  const cards = answers({ results, outline, pending: new Set(), linkTo })
    .filter(({ kinds }) => results.some(({ kind }) => kinds.includes(kind)))
    .map(({ card }) => card);
  const leg = outline && (mappedLegs(outline)[0] ?? null);
  return [
    outline && el('p', {}, effortWords(outline), changes?.length ? correctionWords(changes, outline) : null),
    el('div', { class: 'answers' }, cards),
    outline &&
      el(
        'div',
        { class: 'charts pair' },
        mapFigure(surveyMap(outline, results, leg ?? null, false), outline.survey, 380, 280),
        figures(lengthCharts(outline, false), outline.survey),
      ),
    hasFewResults(results) &&
      el('section', {}, el('h2', {}, 'By stratum'), strataTable(results, linkTo, outline?.strata ?? [])),
    doubts.length > 0 &&
      el(
        'section',
        {},
        el('h2', {}, 'Doubts'),
        doubtList(doubts.slice(0, MAX_DOUBTS)),
        doubts.length > MAX_DOUBTS &&
          el('p', { class: 'faint' }, `The results below have ${doubts.length - MAX_DOUBTS} more.`),
      ),
  ];
}

/** @param {Result[]} results @param {string[]} surveys @param {LinkTo} linkTo */
export function archiveSummary(results, surveys, linkTo) {
  const rows = surveys.map((survey) =>
    el(
      'tr',
      {},
      el('th', { scope: 'row' }, survey),
      glanceCells(
        results.filter((each) => each.survey === survey),
        linkTo,
      ),
    ),
  );
  const hasBiomass = mainResultsOf(results, 'biomass').some(hasMainFigure);
  return [
    el('p', {}, `There are ${surveys.length} surveys. Limits are in brackets, and ! marks a figure that is in doubt.`),
    el('div', { class: hasBiomass ? '' : 'no-biomass' }, glanceTable('Survey', el('tbody', {}, rows))),
  ];
}

// A survey's headlines and doubts as one row of a table.
import { el } from '../dom.js';
import { interval, number, placeOf, unitText } from '../words.js';
import {
  mainResultsOf,
  doubtMark,
  doubtsOf,
  ESTIMATORS,
  figureText,
  foldedDoubts,
  hasMainFigure,
  leadOf,
  namedTotalMark,
  notWithdrawn,
  surveyDoubts,
} from './main-results.js';

const MAX_LINES = 2;
const HEADINGS = ['Biomass', 'Recruitment', 'Growth', 'Doubts'];

/** @param {Result} result @param {(result: Result) => string} linkTo */
function line(result, linkTo) {
  const first = leadOf(result);
  return el(
    'div',
    {},
    el('small', {}, `${placeOf(result)} `),
    el('a', { href: linkTo(result), title: first.withheld ?? first.label }, figureText(first)),
    first.limits && el('small', { title: first.uncertainty ?? '' }, ` (${interval(first.limits)})`),
    namedTotalMark(result),
    ' ',
    doubtMark(result),
  );
}

/**
 * Sums up many results as the range of one quantity on the latest leg.
 *
 * @param {Result[]} mains
 * @param {(result: Result) => string} linkTo
 */
function range(mains, linkTo) {
  const given = mains.filter((each) => !leadOf(each).withheld);
  const [first = mains[0]] = given;
  const [{ leg }, { label, unit }] = [first, leadOf(first)];
  const alike = given.filter((each) => each.leg === leg && leadOf(each).label === label);
  const values = alike.flatMap((each) => leadOf(each).value ?? []);
  const doubted = alike.filter((each) => doubtsOf(each).length).length;
  const more = mains.length - Math.max(1, alike.length);
  const rest = more ? `and ${more} more` : '';
  if (alike.length <= 1) return [line(first, linkTo), el('small', {}, rest)];
  const name = unit ? '' : `${label} `;
  return [
    el('div', {}, `${name}${number(Math.min(...values))} to ${number(Math.max(...values))} ${unitText(unit)}`),
    el(
      'small',
      {},
      `among ${alike.length} strata${leg ? ` on leg ${leg}` : ''}${doubted ? ` (${doubted} in doubt)` : ''}${rest && `, ${rest}`}`,
    ),
  ];
}

/** @param {Result[]} results of one survey @param {(result: Result) => string} linkTo */
export function glanceCells(results, linkTo) {
  if (results.length && !notWithdrawn(results).length)
    return [el('td', { colspan: String(HEADINGS.length), class: 'faint' }, 'Its records have been withdrawn.')];
  const doubts = surveyDoubts(results);
  const estimates = ESTIMATORS.map((kind) => mainResultsOf(results, kind).filter(hasMainFigure)).map((mains) =>
    mains.length > MAX_LINES ? range(mains, linkTo) : mains.map((each) => line(each, linkTo)),
  );
  return [...estimates, doubts.length ? [foldedDoubts(doubts, 2)] : []].map((content, i) =>
    content.length
      ? el('td', { 'data-label': HEADINGS[i] }, content)
      : el('td', { class: 'none' }, i === ESTIMATORS.length && estimates.flat().length ? 'None' : '–'),
  );
}

/** @param {string} first its first heading @param {HTMLElement} body */
export const glanceTable = (first, body) =>
  el(
    'table',
    { class: 'overview glance' },
    el(
      'thead',
      {},
      el(
        'tr',
        {},
        [first, ...HEADINGS].map((text) => el('th', { scope: 'col' }, text)),
      ),
    ),
    body,
  );

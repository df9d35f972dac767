// A survey's headlines and doubts as one row of a table.
import { el } from '../dom.js';
import { interval, number, placeOf, unitText } from '../words.js';
import {
  chiefOf,
  doubtMark,
  doubtsOf,
  ESTIMATORS,
  figureText,
  foldedDoubts,
  isAnswer,
  namedTotalMark,
  standing,
  surveyDoubts,
} from './chief.js';

const MOST_LINES = 2;
const HEADINGS = ['Biomass', 'Recruitment', 'Growth', 'Doubts'];

/** @param {Result} result @param {(result: Result) => string} linkTo */
function line(result, linkTo) {
  const [first] = result.headlines;
  return el(
    'div',
    {},
    el('small', {}, `${placeOf(result)} `),
    el('a', { href: linkTo(result), title: first.label }, figureText(first)),
    first.limits && el('small', { title: first.uncertainty ?? '' }, ` (${interval(first.limits)})`),
    namedTotalMark(result),
    ' ',
    doubtMark(result),
  );
}

/** Too many for a line each: the range of those of the latest leg that are in one unit. @param {Result[]} chief @param {(result: Result) => string} linkTo */
function range(chief, linkTo) {
  const [{ leg, headlines }] = chief;
  const alike = chief.filter((each) => each.leg === leg && each.headlines[0].label === headlines[0].label);
  const values = alike.map((each) => each.headlines[0].value);
  const doubted = alike.filter((each) => doubtsOf(each).length).length;
  const rest = chief.length > alike.length ? `, and ${chief.length - alike.length} more` : '';
  if (alike.length === 1) return [line(chief[0], linkTo), el('small', {}, rest.slice(2))];
  const name = headlines[0].unit ? '' : `${headlines[0].label} `;
  return [
    el(
      'div',
      {},
      `${name}${number(Math.min(...values))} to ${number(Math.max(...values))} ${unitText(headlines[0].unit)}`,
    ),
    el(
      'small',
      {},
      `among ${alike.length} strata${leg ? ` on leg ${leg}` : ''}${doubted ? ` (${doubted} in doubt)` : ''}${rest}`,
    ),
  ];
}

/** @param {Result[]} results of one survey @param {(result: Result) => string} linkTo */
export function glanceCells(results, linkTo) {
  if (results.length && !standing(results).length)
    return [el('td', { colspan: String(HEADINGS.length), class: 'faint' }, 'Its records have been withdrawn.')];
  const doubts = surveyDoubts(results);
  const estimates = ESTIMATORS.map((kind) => chiefOf(results, kind).filter(isAnswer)).map((chief) =>
    chief.length > MOST_LINES ? range(chief, linkTo) : chief.map((each) => line(each, linkTo)),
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

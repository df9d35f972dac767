// Chooses a survey's main results, and sums up their figures and doubts.
import { el } from '../dom.js';
import { byName, doubtsInBrief, doubtsOn, isAdvice, kindTitle, number, placeOf, sentence, unitText } from '../words.js';
import { byLeg } from './legs.js';

export const ESTIMATORS = ['biomass', 'recruitment', 'growth'];

/** @param {Result[]} results */
export const notWithdrawn = (results) => results.filter(({ status }) => status !== 'withdrawn');

/**
 * The estimate of the whole survey for each leg, the latest leg first. A leg that has none gives those of its strata.
 *
 * @param {Result[]} results
 * @param {string} kind
 */
export function mainResultsOf(results, kind) {
  const estimated = results.filter((each) => each.kind === kind && each.headlines.length);
  return estimated
    .filter(
      ({ stratum, leg }) => stratum === null || !estimated.some((each) => each.leg === leg && each.stratum === null),
    )
    .sort((one, other) => byLeg(one.survey, other.leg, one.leg) || byName(one.stratum, other.stratum));
}

/**
 * The figure that stands for a result: its first, or the same in another measure if only that is given.
 *
 * @param {{headlines: Headline[]}} result
 */
export const leadOf = ({ headlines }) =>
  (headlines[0].withheld &&
    headlines.find(({ name, withheld }) => !withheld && ['densityGm2', 'incrementMm'].includes(name))) ||
  headlines[0];

/** False for a biomass result that has only a conversion factor. @param {Result} result */
export const hasMainFigure = ({ headlines }) => headlines[0].name !== 'conversionFactor';

/** @param {Result} result @param {string} name */
export const headlineOf = (result, name) => result.headlines.find((each) => each.name === name);

/** @param {Headline} headline */
export const figureText = ({ name, label, value, unit }) =>
  value === null
    ? 'Withheld'
    : ({
        conversionFactor: `factor ${number(value)}`,
        proportion: `${label} ${number(value)}`,
        incrementMm: `${number(value)} mm between legs`,
      }[name] ?? `${number(value)} ${unitText(unit)}`);

/** The note that a survey's biomass is that of some named strata, if it is. @param {Result} result */
export const namedTotalOf = ({ warnings }) => warnings.find(({ code }) => code === 'named_total');

/** @param {Result} result */
export function namedTotalMark(result) {
  const note = namedTotalOf(result);
  return note && el('small', { title: sentence(note.message) }, ' (a named total)');
}

/** Those of the figure that stands for it. @param {Result} result */
export const doubtsOf = (result) => (result.headlines.length ? doubtsOn(result, leadOf(result)) : []);

/** The doubts about the figures that stand for a survey, and every fit that failed. @param {Result[]} results */
export function surveyDoubts(results) {
  /** @param {Result} result @param {string} code @param {string} message */
  const placed = (result, code, message) => ({
    code,
    where: [kindTitle(result.kind), placeOf(result)].filter(Boolean).join(', '),
    message: sentence(message),
  });
  return [
    ...results
      .filter((each) => each.status === 'failed' && !isAdvice(each))
      .map((each) => placed(each, 'a fit failed', each.reason ?? '')),
    ...ESTIMATORS.flatMap((kind) => mainResultsOf(results, kind).filter(hasMainFigure)).flatMap((result) =>
      doubtsOf(result).map(({ code, message }) => placed(result, code, message)),
    ),
  ];
}

/** @param {ReturnType<typeof surveyDoubts>} doubts */
export const doubtList = (doubts) =>
  el(
    'ul',
    { class: 'doubts' },
    doubts.map(({ where, message }) => el('li', {}, el('b', {}, `${where}. `), message)),
  );

/**
 * A short summary of the first few doubts, which unfolds to show them all.
 *
 * @param {ReturnType<typeof surveyDoubts>} doubts
 */
export function foldedDoubts(doubts, most = 3) {
  const codes = [...new Set(doubts.map(({ code }) => code))];
  const rest = codes.length > most ? ` and ${codes.length - most} more` : '';
  return el(
    'details',
    { class: 'remarks' },
    el('summary', { class: 'doubt' }, doubtsInBrief(codes.slice(0, most)) + rest),
    doubtList(doubts),
  );
}

/** @param {string} doubts in brief */
export const doubtSign = (doubts) =>
  el('span', { class: 'doubt mark', role: 'img', 'aria-label': 'in doubt', title: `In doubt: ${doubts}` }, '!');

/** @param {Result} result */
export const doubtMark = (result) =>
  doubtsOf(result).length > 0 && doubtSign(doubtsInBrief(doubtsOf(result).map(({ code }) => code)));

// The six questions that a survey answers.
import { el } from '../dom.js';
import {
  absence,
  capital,
  counted,
  interval,
  isAdvice,
  keyOf,
  kindTitle,
  percent,
  placeOf,
  sentence,
} from '../words.js';
import {
  mainResultsOf,
  doubtMark,
  doubtsOf,
  ESTIMATORS,
  figureText,
  foldedDoubts,
  headlineOf,
  hasMainFigure,
  leadOf,
  namedTotalOf,
  surveyDoubts,
} from './main-results.js';
import { adviceWords, biomassMeaning, errorOf, growthMeaning, recruitmentMeaning, withheldWords } from './wording.js';
import { byLeg } from './legs.js';

/**
 * @typedef {object} SurveyState
 * @property {Result[]} results
 * @property {Outline} [outline]
 * @property {Set<string>} pending the keys of the results that are being fitted again
 * @property {(result: Result) => string} linkTo
 */

const MAX_FIGURES = 4;
const MAX_LEGS = 3;

/** @param {string} question @param {...import('../dom.js').Child} answer */
const card = (question, ...answer) => el('section', { class: 'answer' }, el('h2', {}, question), answer);

/** @param {...import('../dom.js').Child} words */
const aside = (...words) => el('p', { class: 'faint' }, words);

/** @param {SurveyState} known @param {Result} result */
function figure({ pending, linkTo }, result) {
  const first = leadOf(result);
  const density = first.unit === 't' && headlineOf(result, 'densityGm2');
  const beside = density && figureText(density);
  return el(
    'div',
    { class: pending.has(keyOf(result)) ? 'figure stale' : 'figure' },
    el(
      'small',
      { class: 'place' },
      result.stratum === null
        ? capital(placeOf(result) || (namedTotalOf(result) ? 'named total' : 'whole survey'))
        : placeOf(result),
    ),
    el('span', {}, el('a', { href: linkTo(result) }, figureText(first)), ' ', doubtMark(result)),
    el(
      'small',
      {},
      [first.limits ? interval(first.limits) : !first.withheld && 'No limits', beside].filter(Boolean).join(' · '),
    ),
  );
}

/**
 * @param {SurveyState} known
 * @param {string} kind
 * @param {string} question
 * @param {(result: Result) => string} meaning
 * @param {string} lack
 */
function estimateCard(known, kind, question, meaning, lack) {
  const mains = mainResultsOf(known.results, kind).filter(hasMainFigure);
  if (!mains.length) {
    const own = known.results.filter((each) => each.kind === kind);
    const none = own.find(({ status }) => status === 'failed') ?? own.find(({ status }) => status !== 'estimated');
    const isLacking = !none || (none.status !== 'failed' && own.some(({ status }) => status === 'estimated'));
    return card(
      question,
      el('p', { class: none?.status === 'failed' ? 'doubt' : 'faint' }, isLacking ? lack : absence(none)),
    );
  }
  const notes = mains.flatMap((each) => namedTotalOf(each) ?? []).map(({ message }) => sentence(message));
  const meanings = [
    ...new Set(
      notes.length
        ? notes
        : [...mains.filter((each) => !withheldWords(each)).map(meaning), ...mains.map(withheldWords).filter(Boolean)],
    ),
  ];
  return card(
    question,
    el(
      'div',
      { class: mains.length > 2 ? 'many' : 'few' },
      mains.slice(0, MAX_FIGURES).map((each) => figure(known, each)),
    ),
    aside(
      meanings.join(' '),
      mains.length > MAX_FIGURES && ` The table of strata has ${mains.length - MAX_FIGURES} more.`,
    ),
  );
}

/** @param {SurveyState} known */
function sureCard({ results }) {
  const mainsByKind = ESTIMATORS.map((kind) => mainResultsOf(results, kind).filter(hasMainFigure)).filter(
    (mains) => mains.length,
  );
  const doubts = surveyDoubts(results);
  const others = results.filter(
    (each) => !isAdvice(each) && !mainsByKind.flat().includes(each) && doubtsOf(each).length,
  ).length;
  const sources = mainsByKind.find(([{ kind }]) => kind === 'biomass')?.map(leadOf)[0];
  return card(
    'How sure are we?',
    el(
      'ul',
      {},
      mainsByKind.map((mains) =>
        el(
          'li',
          {},
          el('b', {}, `${kindTitle(mains[0].kind)}${mains[0].leg ? `, leg ${mains[0].leg}` : ''} `),
          errorOf(mains),
        ),
      ),
    ),
    doubts.length
      ? foldedDoubts(doubts)
      : el('p', {}, mainsByKind.length ? 'No check doubts these figures.' : 'There is no estimate yet.'),
    others > 0 && aside(`The table of strata has ${counted(others, 'other result')} in doubt.`),
    sources?.limits && aside(`Biomass limits: ${sources.uncertainty}.`),
  );
}

/** @param {Result} result */
const coversSomeStrata = ({ warnings }) =>
  warnings.some(({ code }) => code === 'strata_missing' || code === 'named_total');

/** @param {SurveyState} known */
function doneCard({ results, outline }) {
  const biomass = mainResultsOf(results, 'biomass');
  const { hauls = [], transects = [], strata = [] } = outline ?? {};
  const legs = [...new Set([...hauls, ...transects, ...biomass].map(({ leg }) => leg))].sort((one, other) =>
    byLeg(outline?.survey ?? '', other, one),
  );
  /** @param {string | null} leg */
  const line = (leg) => {
    const [only, ...others] = biomass.filter((each) => each.leg === leg);
    const done = only && !others.length ? (headlineOf(only, 'coverage.shareDone')?.value ?? undefined) : undefined;
    const [nets, lines] = [hauls, transects].map((all) => all.filter((each) => each.leg === leg).length);
    const name = placeOf({ leg, stratum: done === undefined ? null : only.stratum }) || 'Whole survey';
    return el(
      'li',
      {},
      el('b', {}, only?.stratum && done !== undefined ? name : capital(name)),
      done !== undefined && ` ${percent(done)} ${coversSomeStrata(only) ? 'of some strata ' : ''}`,
      done !== undefined && el('progress', { value: String(done), 'aria-label': `${name}: share done` }),
      outline && el('small', {}, ` ${counted(nets, 'haul')}, ${counted(lines, 'transect')}`),
    );
  };
  const planned = strata.filter((each) => each.plannedTransects ?? each.plannedNmi).length;
  const basis =
    planned === 0
      ? 'Of the track of a usual survey this size, as no effort was planned.'
      : `Of the planned track${planned < strata.length ? ', or where there is none, of a usual survey' : ''}.`;
  const hasShare = biomass.some((each) => headlineOf(each, 'coverage.shareDone'));
  return card(
    'How much is done?',
    el('ul', { class: 'done' }, legs.slice(0, MAX_LEGS).map(line)),
    aside(
      hasShare ? outline && basis : 'A share needs transects, and the areas of the strata.',
      legs.length > MAX_LEGS && ` There are ${legs.length} legs.`,
    ),
  );
}

/** @param {SurveyState} known */
function nextCard({ results, linkTo }) {
  const lines = ESTIMATORS.flatMap((kind) =>
    results
      .filter((each) => each.kind === `${kind}-advice` && each.headlines.length)
      .map((result) => {
        const { what, why } = adviceWords(result);
        return el(
          'li',
          {},
          el('a', { href: linkTo(result) }, `For ${kind}`),
          `, ${what} `,
          el('small', {}, why),
          ' ',
          doubtMark(result),
        );
      }),
  );
  return card(
    'What to sample next?',
    lines.length ? el('ul', {}, lines) : aside('Advice comes with the first estimate.'),
  );
}

/** The cards, each with the kinds of result that it draws on. @param {SurveyState} known */
export const answers = (known) => [
  {
    kinds: ['biomass'],
    card: estimateCard(known, 'biomass', 'How much krill?', biomassMeaning, 'There is no acoustic estimate yet.'),
  },
  {
    kinds: ['recruitment'],
    card: estimateCard(
      known,
      'recruitment',
      'How many recruits?',
      recruitmentMeaning,
      'There is no estimate yet. It needs hauls.',
    ),
  },
  {
    kinds: ['growth'],
    card: estimateCard(
      known,
      'growth',
      'How fast do they grow?',
      growthMeaning,
      'There is no estimate yet. It needs hauls on two legs.',
    ),
  },
  { kinds: known.results.map(({ kind }) => kind), card: sureCard(known) },
  { kinds: ['biomass'], card: doneCard(known) },
  { kinds: ESTIMATORS.map((kind) => `${kind}-advice`), card: nextCard(known) },
];

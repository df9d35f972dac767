// The six questions that a survey answers.
import { el } from '../dom.js';
import {
  absence,
  byName,
  capital,
  counted,
  interval,
  isAdvice,
  keyOf,
  kindTitle,
  number,
  percent,
  placeOf,
  sentence,
} from '../words.js';
import {
  chiefOf,
  doubtMark,
  doubtsOf,
  ESTIMATORS,
  figureText,
  foldedDoubts,
  headlineOf,
  isAnswer,
  namedTotalOf,
  surveyDoubts,
} from './chief.js';

/** @typedef {{results: Result[], outline?: Outline, pending: Set<string>, linkTo: (result: Result) => string}} Known */

const MOST_FIGURES = 4;
const MOST_LEGS = 3;

/** @param {string} question @param {...import('../dom.js').Child} answer */
const card = (question, ...answer) => el('section', { class: 'answer' }, el('h2', {}, question), answer);

/** @param {...import('../dom.js').Child} words */
const aside = (...words) => el('p', { class: 'faint' }, words);

/** @param {Known} known @param {Result} result */
function figure({ pending, linkTo }, result) {
  const [first] = result.headlines;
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
    el('small', {}, [first.limits ? interval(first.limits) : 'No limits', beside].filter(Boolean).join(' · ')),
  );
}

/** @param {Known} known @param {string} kind @param {string} question @param {(first: Headline, result: Result) => string} meaning @param {string} lack */
function estimateCard(known, kind, question, meaning, lack) {
  const chief = chiefOf(known.results, kind).filter(isAnswer);
  if (!chief.length) {
    const own = known.results.filter((each) => each.kind === kind);
    const none = own.find(({ status }) => status === 'failed') ?? own.find(({ status }) => status !== 'estimated');
    const isLacking = !none || (none.status !== 'failed' && own.some(({ status }) => status === 'estimated'));
    return card(
      question,
      el('p', { class: none?.status === 'failed' ? 'doubt' : 'faint' }, isLacking ? lack : absence(none)),
    );
  }
  const notes = chief.flatMap((each) => namedTotalOf(each) ?? []).map(({ message }) => sentence(message));
  const meanings = [...new Set(notes.length ? notes : chief.map((each) => meaning(each.headlines[0], each)))];
  return card(
    question,
    el(
      'div',
      { class: chief.length > 2 ? 'many' : 'few' },
      chief.slice(0, MOST_FIGURES).map((each) => figure(known, each)),
    ),
    aside(
      meanings.join(' '),
      chief.length > MOST_FIGURES && ` The table of strata has ${chief.length - MOST_FIGURES} more.`,
    ),
  );
}

/** The widest limits among the latest leg's figures, since one narrow one would say too little. @param {Result[]} chief */
function errorOf(chief) {
  const figures = chief.filter(({ leg }) => leg === chief[0].leg).map(({ headlines }) => headlines[0]);
  /** @param {Headline} figure */
  const span = ({ limits }) => (limits ? limits.upper - limits.lower : Infinity);
  const { name, value, limits, unit, uncertainty } = figures.reduce((one, other) =>
    span(other) > span(one) ? other : one,
  );
  if (!limits) return 'no limits yet';
  const [down, up] = [value - limits.lower, limits.upper - value];
  /** @param {number} arm */
  const size = (arm) =>
    chief[0].kind === 'biomass' && value > 0 ? percent(arm / value) : String(Number(Math.max(0, arm).toPrecision(2)));
  const measure = name === 'dailyGrowthMm' || name === 'incrementMm' ? ` ${unit}` : '';
  return `−${size(down)} to +${size(up)}${measure} (${/^[\d.]+%/.exec(uncertainty ?? '')?.[0] ?? 'limits'})`;
}

/** @param {Known} known */
function sureCard({ results }) {
  const chiefs = ESTIMATORS.map((kind) => chiefOf(results, kind).filter(isAnswer)).filter((chief) => chief.length);
  const doubts = surveyDoubts(results);
  const others = results.filter(
    (each) => !isAdvice(each) && !chiefs.flat().includes(each) && doubtsOf(each).length,
  ).length;
  const sources = chiefs.find(([{ kind }]) => kind === 'biomass')?.[0].headlines[0];
  return card(
    'How sure are we?',
    el(
      'ul',
      {},
      chiefs.map((chief) =>
        el(
          'li',
          {},
          el('b', {}, `${kindTitle(chief[0].kind)}${chief[0].leg ? `, leg ${chief[0].leg}` : ''} `),
          errorOf(chief),
        ),
      ),
    ),
    doubts.length
      ? foldedDoubts(doubts)
      : el('p', {}, chiefs.length ? 'No check doubts these figures.' : 'There is no estimate yet.'),
    others > 0 && aside(`The table of strata has ${counted(others, 'other result')} in doubt.`),
    sources?.limits && aside(`Biomass limits: ${sources.uncertainty}.`),
  );
}

/** @param {Result} result */
const isOfSome = ({ warnings }) => warnings.some(({ code }) => code === 'strata_missing' || code === 'named_total');

/** @param {Known} known */
function doneCard({ results, outline }) {
  const biomass = chiefOf(results, 'biomass');
  const { hauls = [], transects = [], strata = [] } = outline ?? {};
  const legs = [...new Set([...hauls, ...transects, ...biomass].map(({ leg }) => leg))].sort((one, other) =>
    byName(other, one),
  );
  /** @param {string | null} leg */
  const line = (leg) => {
    const [only, ...others] = biomass.filter((each) => each.leg === leg);
    const done = only && !others.length ? headlineOf(only, 'coverage.shareDone')?.value : undefined;
    const [nets, lines] = [hauls, transects].map((all) => all.filter((each) => each.leg === leg).length);
    const name = placeOf({ leg, stratum: done === undefined ? null : only.stratum }) || 'Whole survey';
    return el(
      'li',
      {},
      el('b', {}, only?.stratum && done !== undefined ? name : capital(name)),
      done !== undefined && ` ${percent(done)} ${isOfSome(only) ? 'of some strata ' : ''}`,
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
    el('ul', { class: 'done' }, legs.slice(0, MOST_LEGS).map(line)),
    aside(
      hasShare ? outline && basis : 'A share needs transects, and the areas of the strata.',
      legs.length > MOST_LEGS && ` There are ${legs.length} legs.`,
    ),
  );
}

/** A brief result has only its headlines, whose labels name the place. @param {Headline[]} headlines */
function adviceWords([now, next, target]) {
  if (!next)
    return [`${now.label.replace(/^first another (.*), where.*/, 'a $1')}.`, `It has ${number(now.value)} so far.`];
  const aim = !target
    ? 'The target is out of reach.'
    : target.value
      ? `About ${target.value} ${target.label}.`
      : 'Target reached.';
  return [`${next.label.replace('CV with one more', 'a')}.`, `CV ${number(now.value)}. ${aim}`];
}

/** @param {Known} known */
function nextCard({ results, linkTo }) {
  const advice = ESTIMATORS.flatMap((kind) =>
    results.filter((each) => isAdvice(each) && each.kind.startsWith(`${kind}-`) && each.headlines.length),
  );
  const lines = advice.map((result) => {
    const [what, why] = adviceWords(result.headlines);
    return el(
      'li',
      {},
      el('a', { href: linkTo(result) }, `For ${result.kind.split('-')[0]}`),
      `, ${what} `,
      el('small', {}, why),
    );
  });
  return card(
    'What to sample next?',
    lines.length ? el('ul', {}, lines) : aside('Advice comes with the first estimate.'),
  );
}

/** @param {Known} known */
export const answers = (known) => [
  estimateCard(
    known,
    'biomass',
    'How much krill?',
    ({ unit }, result) =>
      unit === 't'
        ? 'Acoustic biomass and density.'
        : `Tonnes need ${result.warnings.some(({ code }) => code === 'low_coverage') ? 'more of the track' : 'an area'}.`,
    'There is no acoustic estimate yet.',
  ),
  estimateCard(
    known,
    'recruitment',
    'How many recruits?',
    ({ label }) => `${label} is the share of age ${/\d+/.exec(label)} among krill of that age or more.`,
    'There is no estimate yet. It needs hauls.',
  ),
  estimateCard(
    known,
    'growth',
    'How fast do they grow?',
    ({ label }) => `${capital(label)}.`,
    'There is no estimate yet. It needs hauls on two legs.',
  ),
  sureCard(known),
  doneCard(known),
  nextCard(known),
];

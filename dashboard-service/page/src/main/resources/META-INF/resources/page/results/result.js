// One result in full: its figures, its warnings, its charts and tables, and what it was made with.
import { adviceView } from './advice.js';
import { biomassView } from './biomass.js';
import { figures } from '../charts/chart.js';
import { comparisonView } from './comparison.js';
import { el, select } from '../dom.js';
import { growthSeriesView, growthView, trajectoryView } from './growth.js';
import { recruitmentSeriesView, recruitmentView } from './recruitment.js';
import { mapFigure } from '../map/map.js';
import { OUTDATED } from '../outdated.js';
import { doubtSign } from '../survey/main-results.js';
import { tableOf } from '../table.js';
import {
  absence,
  capital,
  doubtsInBrief,
  doubtsOn,
  interval,
  isAdvice,
  isDoubt,
  number,
  resultTitle,
  sentence,
  unitText,
} from '../words.js';
import { yieldView } from './yield.js';

/** @type {Record<string, (estimate: never, context: Context) => View>} */
const VIEWS = {
  growth: growthView,
  'growth-series': growthSeriesView,
  trajectory: trajectoryView,
  compare: comparisonView,
  recruitment: recruitmentView,
  'recruitment-series': recruitmentSeriesView,
  biomass: biomassView,
  yield: yieldView,
};

/** @param {Result} result @param {Headline} headline */
function card(result, headline) {
  const { label, value, unit, limits, uncertainty, withheld } = headline;
  const doubts = doubtsInBrief(doubtsOn(result, headline).map(({ code }) => code));
  return el(
    'div',
    {},
    el('dt', {}, capital(label)),
    value === null
      ? el('dd', {}, el('b', {}, 'Withheld'), el('br', {}), el('small', {}, sentence(withheld ?? '')))
      : el('dd', {}, el('b', {}, number(value)), ` ${unitText(unit)} `, doubts !== '' && doubtSign(doubts)),
    limits && el('dd', {}, interval(limits), el('br', {}), el('small', {}, uncertainty)),
  );
}

/** @param {Result} result */
function provenanceOf({ revision, provenance, settings }) {
  const values = Object.entries(settings ?? {}).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  return el(
    'details',
    { class: 'provenance' },
    el('summary', {}, 'Settings and provenance'),
    el(
      'p',
      {},
      `Krillstream ${provenance.version}, seed ${provenance.seed}${revision ? `, revision ${revision}` : ''}. Digest of the inputs: ${provenance.inputDigest}`,
    ),
    el('p', {}, values.join('; ')),
  );
}

/** @param {Choice} choice @param {(parameter: string, value: string) => void} choose */
export function chooser({ label, parameter, options, chosen }, choose) {
  const list = select(options, chosen, { name: parameter });
  list.addEventListener('change', () => choose(parameter, list.value));
  return el('label', { class: 'choice' }, `${label} `, list);
}

/** @param {Result} result @param {Omit<Context, 'headlines'>} context @returns {View} */
export function viewOf(result, context = { parameters: new URLSearchParams(), history: [] }) {
  const draw = isAdvice(result) ? adviceView : Object.hasOwn(VIEWS, result.kind) && VIEWS[result.kind];
  if (!result.estimate || !draw) return { charts: [] };
  const view = draw(/** @type {never} */ (result.estimate), { ...context, headlines: result.headlines });
  const doubts = [...new Set(result.warnings.filter(isDoubt).map(({ code }) => code))];
  return { ...view, charts: view.charts.map((chart) => ({ ...chart, doubts })) };
}

/**
 * @param {Result} result
 * @param {Omit<Context, 'headlines'>} context
 * @param {(parameter: string, value: string) => void} choose
 */
export function resultBody(result, context, choose) {
  const view = viewOf(result, context);
  return el(
    'div',
    {},
    result.outdated && el('p', { class: 'doubt' }, OUTDATED),
    result.status !== 'estimated' && el('p', { class: 'doubt' }, absence(result)),
    el(
      'dl',
      { class: 'headlines' },
      result.headlines.map((each) => card(result, each)),
    ),
    view.text && el('p', {}, view.text),
    result.warnings
      .filter(isDoubt)
      .map(({ message }) => el('p', { class: 'doubt' }, el('b', {}, 'In doubt: '), sentence(message))),
    result.warnings
      .filter((each) => !isDoubt(each))
      .map(({ message }) => el('p', { class: 'faint' }, 'Note: ', sentence(message))),
    view.choice && chooser(view.choice, choose),
    el(
      'div',
      { class: 'charts' },
      figures(view.charts, resultTitle(result)),
      view.track && mapFigure(view.track, resultTitle(result)),
    ),
    (view.tables ?? []).filter(({ rows }) => rows.length).map(tableOf),
    el('br', {}),
    provenanceOf(result),
  );
}

// One result in full: its figures, its warnings, its charts and tables, and what it was made with.
import { adviceView } from './advice.js';
import { biomassView } from './biomass.js';
import { figure } from './chart.js';
import { comparisonView } from './comparison.js';
import { el, select } from './dom.js';
import { growthSeriesView, growthView, trajectoryView } from './growth.js';
import { recruitmentSeriesView, recruitmentView } from './recruitment.js';
import { capital, interval, isAdvice, isDoubt, number, resultTitle, sentence, unitText } from './words.js';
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

/** Why a result has no estimate. @param {Result} result */
export const absence = ({ status, reason }) =>
  `${{ failed: 'The fit failed', withdrawn: 'Withdrawn' }[status] ?? 'No estimate'}: ${reason}.`;

/** @param {Table} table */
export function tableOf({ title, headings, rows }) {
  /** @param {string | number | null} value */
  const cell = (value) => el('td', {}, typeof value === 'number' ? number(value) : value || '–');
  return el(
    'div',
    { class: 'scroll', tabindex: '0', role: 'group', 'aria-label': title },
    el(
      'table',
      {},
      el('caption', {}, title),
      el(
        'thead',
        {},
        el(
          'tr',
          {},
          headings.map((heading) => el('th', { scope: 'col' }, heading)),
        ),
      ),
      el(
        'tbody',
        {},
        rows.map((row) => el('tr', {}, row.map(cell))),
      ),
    ),
  );
}

/** @param {Headline} headline */
function card({ label, value, unit, limits, uncertainty }) {
  return el(
    'div',
    {},
    el('dt', {}, capital(label)),
    el('dd', {}, el('b', {}, number(value)), ` ${unitText(unit)}`),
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
function chooser({ label, parameter, options, chosen }, choose) {
  const list = select(options, chosen, { name: parameter });
  list.addEventListener('change', () => choose(parameter, list.value));
  return el('label', { class: 'choice' }, `${label} `, list);
}

/** @param {Result} result @param {Omit<Context, 'headlines'>} context @param {(parameter: string, value: string) => void} choose */
export function resultBody(result, context, choose) {
  const draw = isAdvice(result) ? adviceView : Object.hasOwn(VIEWS, result.kind) && VIEWS[result.kind];
  /** @type {View} */
  const view =
    result.estimate && draw
      ? draw(/** @type {never} */ (result.estimate), { ...context, headlines: result.headlines })
      : { charts: [] };
  return el(
    'div',
    {},
    result.status !== 'estimated' && el('p', { class: 'doubt' }, absence(result)),
    result.stage === 'point' &&
      el('p', { class: 'faint' }, 'This is the point estimate. Its bootstrap is still running.'),
    el('dl', { class: 'headlines' }, result.headlines.map(card)),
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
      view.charts
        .filter((chart) => chart.series.some(({ points }) => points.length))
        .map((chart) => figure(chart, resultTitle(result))),
    ),
    (view.tables ?? []).filter(({ rows }) => rows.length).map(tableOf),
    el('br', {}),
    provenanceOf(result),
  );
}

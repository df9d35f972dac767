// The first view: a row for each survey, or with none, what to do first.
import { addressOf, surveyAddress } from '../addresses.js';
import { request } from '../api.js';
import { button, el, region } from '../dom.js';
import { arrivals, briefsOf, whyNotCurrent } from '../live.js';
import { isEmptied } from '../survey/changes.js';
import { glanceCells, glanceTable } from '../survey/glance.js';
import { changesOf, withdrawalOf } from '../survey/history.js';
import { notWithdrawn } from '../survey/main-results.js';
import { ago, ALL_SURVEYS, byName, isAdvice } from '../words.js';
import { lastHeard } from './parts.js';

const ROWS = 25;
const EMPTIED = 'Every upload was undone. ';

const welcome = () =>
  el(
    'div',
    { hidden: '' },
    el('h2', {}, 'No surveys yet'),
    el(
      'p',
      {},
      el('a', { href: '#/upload' }, 'Upload a hauls table'),
      ' with the columns survey, stratum, haul and length_mm. Add leg for growth, and acoustics and strata tables for biomass.',
    ),
    el(
      'p',
      {},
      'To try it on simulated data, upload the three files in ',
      el('code', {}, 'examples/cruise'),
      ', or start with ',
      el('code', {}, './krill up --demo'),
      '.',
    ),
  );

/**
 * The surveys from ingest, or if it has never answered, from the estimators' progress.
 *
 * @returns {Promise<Arrival[]>}
 */
export async function knownSurveys() {
  const stored = await arrivals();
  if (stored) return stored;
  /** @type {{surveys: Progress[]}} */
  const { surveys } = await request('api/progress');
  return [...new Set(surveys.map(({ survey }) => survey))]
    .filter((survey) => survey !== ALL_SURVEYS)
    .map((survey) => ({ survey, revision: 0, lastUpload: null }));
}

/** Why a survey has no results, if a correction is the cause. @param {string} survey */
async function whyEmpty(survey) {
  const changes = await changesOf(survey);
  if (isEmptied(changes)) return EMPTIED;
  return (await withdrawalOf(survey, changes)) ? 'Withdrawn. ' : '';
}

/** By the hour, so that rows do not change places at every upload. @param {Arrival} one @param {Arrival} other */
const latestFirst = (one, other) =>
  (other.lastUpload ?? '').slice(0, 13).localeCompare((one.lastUpload ?? '').slice(0, 13)) ||
  byName(other.survey, one.survey);

/**
 * Only the rows on show are asked for, and only those that have changed are drawn again. A survey whose uploads were
 * all undone is shown only to a search.
 *
 * @param {Place} place
 * @returns {Shown}
 */
export function overviewView({ refresh }) {
  let shown = ROWS;
  const filter = el('input', { type: 'search' });
  const count = el('small', { role: 'status' });
  const tools = el('div', { class: 'tools', hidden: '' }, count, el('label', {}, 'Find a survey ', filter));
  const rows = el('tbody', {});
  const more = button('Show more surveys', () => {
    shown += 2 * ROWS;
    refresh();
  });
  const key = el(
    'p',
    { class: 'faint' },
    'The latest data come first. Limits are in brackets, and ! marks a figure that is in doubt.',
  );
  const list = el('div', { hidden: '' }, glanceTable('Survey', rows), key, more);
  const empty = welcome();
  /** @type {Map<string, {briefs: Briefs, row: ReturnType<typeof region>}>} */
  let known = new Map();
  /** @type {Map<string, {revision: number, why: string}>} */
  const empties = new Map();
  /** @param {Arrival} arrival */
  const knownCause = ({ survey, revision }) =>
    empties.get(survey)?.revision === revision ? empties.get(survey)?.why : undefined;
  filter.addEventListener('input', refresh);

  /** @param {News} news @returns {Promise<void>} */
  const update = async (news) => {
    const stored = await knownSurveys();
    const all = stored.filter((arrival) => filter.value.trim() || knownCause(arrival) !== EMPTIED);
    const found = all
      .filter(({ survey }) => survey.toLowerCase().includes(filter.value.trim().toLowerCase()))
      .sort(latestFirst);
    const wanted = found.slice(0, shown);
    const fresh = await briefsOf(
      wanted.map(({ survey }) => survey).filter((survey) => news(survey) || !known.has(survey)),
    );
    const unexplained = wanted.filter((arrival) => {
      const briefs = /** @type {Briefs} */ (fresh.get(arrival.survey) ?? known.get(arrival.survey)?.briefs);
      return !notWithdrawn(briefs.results).some((result) => !isAdvice(result)) && knownCause(arrival) === undefined;
    });
    await Promise.allSettled(
      unexplained.map(async ({ survey, revision }) => empties.set(survey, { revision, why: await whyEmpty(survey) })),
    );
    // Start again without the surveys that have proved to be emptied.
    if (unexplained.some((arrival) => knownCause(arrival) === EMPTIED)) return update(news);
    known = new Map(
      wanted.map((arrival) => {
        const { survey, revision, lastUpload } = arrival;
        const briefs = /** @type {Briefs} */ (fresh.get(survey) ?? known.get(survey)?.briefs);
        const row = known.get(survey)?.row ?? region(el('tr', {}));
        const lag = whyNotCurrent(briefs, revision);
        row.show([briefs.results, lag, knownCause(arrival), lastUpload && ago(lastUpload)], () => [
          el(
            'th',
            { scope: 'row' },
            el('a', { href: surveyAddress(survey) }, survey),
            el('small', {}, knownCause(arrival), lastHeard(arrival), lag && el('b', {}, lag)),
          ),
          ...glanceCells(briefs.results, addressOf),
        ]);
        return [survey, { briefs, row }];
      }),
    );
    const ordered = [...known.values()].map(({ row }) => row.element);
    if (ordered.length !== rows.children.length || ordered.some((row, i) => rows.children[i] !== row))
      rows.replaceChildren(...ordered);
    const counted = `${wanted.length} of ${all.length} shown`;
    if (count.textContent !== counted) count.textContent = counted;
    more.hidden = found.length <= shown;
    empty.hidden = all.length > 0;
    list.hidden = all.length === 0;
    tools.hidden = stored.length === 0;
  };
  return { title: 'Surveys', beside: tools, body: el('div', {}, empty, list), update };
}

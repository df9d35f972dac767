// The first view: a row for each survey, or with none, what to do first.
import { addressOf, surveyAddress } from '../addresses.js';
import { request } from '../api.js';
import { button, el, region } from '../dom.js';
import { arrivals, briefsOf, whyNotCurrent } from '../live.js';
import { glanceCells, glanceTable } from '../survey/glance.js';
import { ago, ALL_SURVEYS, byName } from '../words.js';
import { lastHeard } from './parts.js';

const ROWS = 25;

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

/** By the hour, so that rows do not change places at every upload. @param {Arrival} one @param {Arrival} other */
const latestFirst = (one, other) =>
  (other.lastUpload ?? '').slice(0, 13).localeCompare((one.lastUpload ?? '').slice(0, 13)) ||
  byName(other.survey, one.survey);

/**
 * Only the rows on show are asked for, and only those that have changed are drawn again.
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
  filter.addEventListener('input', refresh);

  /** @param {News} news */
  const update = async (news) => {
    const all = await knownSurveys();
    const found = all
      .filter(({ survey }) => survey.toLowerCase().includes(filter.value.trim().toLowerCase()))
      .sort(latestFirst);
    const wanted = found.slice(0, shown);
    const fresh = await briefsOf(
      wanted.map(({ survey }) => survey).filter((survey) => news(survey) || !known.has(survey)),
    );
    known = new Map(
      wanted.map((arrival) => {
        const { survey, revision, lastUpload } = arrival;
        const briefs = /** @type {Briefs} */ (fresh.get(survey) ?? known.get(survey)?.briefs);
        const row = known.get(survey)?.row ?? region(el('tr', {}));
        const lag = whyNotCurrent(briefs, revision);
        row.show([briefs.results, lag, lastUpload && ago(lastUpload)], () => [
          el(
            'th',
            { scope: 'row' },
            el('a', { href: surveyAddress(survey) }, survey),
            el('small', {}, lastHeard(arrival), lag && el('b', {}, lag)),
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
    tools.hidden = list.hidden = all.length === 0;
  };
  return { title: 'Surveys', beside: tools, body: el('div', {}, empty, list), update };
}

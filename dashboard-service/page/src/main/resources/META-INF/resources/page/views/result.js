// One result in full, kept current.
import { addressOf, query, surveyAddress } from '../addresses.js';
import { request } from '../api.js';
import { sweepCharts } from '../charts/chart.js';
import { el, redraw } from '../dom.js';
import { briefOf, fittingKeys } from '../live.js';
import { resultBody } from '../results/result.js';
import { notWithdrawn } from '../survey/main-results.js';
import { ALL_SURVEYS, keyOf, kindTitle, resultTitle } from '../words.js';

/** @param {Place} place @returns {Shown} */
export function resultView({ name: kind, parameters }) {
  const unit = {
    kind,
    survey: parameters.get('survey') ?? ALL_SURVEYS,
    stratum: parameters.get('stratum'),
    leg: parameters.get('leg'),
  };
  const { survey } = unit;
  const key = keyOf(unit);
  const [related, status, content] = [
    el('nav', { 'aria-label': 'Related results' }),
    el('small', { role: 'status' }),
    el('div', {}, 'Loading…'),
  ];
  /** @type {string | undefined} */
  let drawn = '';

  /** @param {Result} result @param {Past[]} past */
  const draw = (result, past) => {
    redraw(
      content,
      resultBody(result, { parameters, history: past }, (name, value) => {
        parameters.set(name, value);
        history.replaceState(null, '', `#/${kind}?${parameters}`);
        draw(result, past);
      }),
    );
    sweepCharts();
  };
  /** @param {Result[]} results */
  const links = (results) => [
    el('a', { href: surveyAddress(survey) }, 'Survey page'),
    ...notWithdrawn(results)
      .filter(({ stratum }) => stratum === unit.stratum)
      .sort((one, other) => keyOf(one).localeCompare(keyOf(other)))
      .map((each) =>
        el(
          'a',
          { href: addressOf(each), ...(keyOf(each) === key && { 'aria-current': 'page' }) },
          kindTitle(each.kind) + (each.leg === null ? '' : `, leg ${each.leg}`),
        ),
      ),
  ];
  /** @param {News} news */
  const update = async (news) => {
    if (!news(survey)) return;
    const briefs = await briefOf(survey);
    const isPending = survey === ALL_SURVEYS ? fittingKeys(briefs).size > 0 : fittingKeys(briefs).has(key);
    status.textContent = isPending ? 'Newer data are being fitted.' : '';
    const version = JSON.stringify(briefs.results.find((each) => keyOf(each) === key));
    if (version === drawn) return;
    redraw(related, survey === ALL_SURVEYS ? [] : links(briefs.results));
    const filter = query({ survey, kind, older: 'true' });
    /** @type {[Result[], Past[]]} */
    const [results, past] = await Promise.all([
      request(`api/results?${filter}`),
      kind === 'biomass' ? request(`api/history?${filter}`) : [],
    ]);
    const result = results.find((each) => keyOf(each) === key);
    const advice =
      kind === 'compare'
        ? 'Name the samples to compare, in the settings across surveys.'
        : 'It will appear here once there are data for it.';
    if (result)
      draw(
        result,
        past.filter((each) => keyOf(each) === key),
      );
    else redraw(content, el('p', {}, `There is no such result yet. ${advice}`));
    drawn = version;
  };
  return { title: resultTitle(unit), body: el('div', {}, related, status, content), update };
}

// A survey's report, as it stands now, to be printed.
import { query, surveyAddress } from '../addresses.js';
import { request, surveyRoute } from '../api.js';
import { button, el } from '../dom.js';
import { briefOf, whyBehindData } from '../live.js';
import { outdatedOf } from '../outdated.js';
import { reportOf } from '../report/document.js';
import { notWithdrawn } from '../survey/main-results.js';

/** The report is redrawn until its results are current, and not after that. @param {Place} place @returns {Shown} */
export function reportView({ parameters }) {
  const survey = parameters.get('survey') ?? '';
  const content = el('div', { class: 'report' });
  let isFinal = false;
  const update = async () => {
    if (isFinal) return;
    /** @type {Change[]} */
    const changes = await request(`${surveyRoute(survey)}/changes`);
    const briefs = await briefOf(survey);
    const lag = whyBehindData(briefs, changes.at(-1)?.revision ?? 0);
    if ((lag || outdatedOf(briefs.results).length) && content.hasChildNodes()) return;
    /** @type {[Result[], Outline]} */
    const [results, outline] = await Promise.all([
      request(`api/results?${query({ survey, facts: 'true' })}`),
      request(`${surveyRoute(survey)}/outline`),
    ]);
    const warning = lag
      ? [el('p', { class: 'doubt' }, `These results are not yet those of the latest data. ${lag}`)]
      : [];
    content.replaceChildren(...warning, reportOf({ results: notWithdrawn(results), outlines: [outline], changes }));
    isFinal = !lag && !outdatedOf(results).length;
  };
  const tools = el(
    'div',
    { class: 'tools' },
    button('Print', () => print()),
    el('a', { href: surveyAddress(survey) }, 'Survey page'),
  );
  return { title: `Krill survey estimates: ${survey}`, beside: tools, body: content, update };
}

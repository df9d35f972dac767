// The report: every result in one document, from the data that the file itself holds.
import { adviceList } from './advice.js';
import { sweepCharts } from './chart.js';
import { el } from './dom.js';
import { overviewTable } from './overview.js';
import { resultBody } from './result.js';
import { ALL_SURVEYS, byName, isAdvice, resultTitle } from './words.js';

const MOST_UNFOLDED = 30;
const KIND_ORDER = ['growth', 'recruitment', 'biomass'];

/** @type {Record<string, string>} */
const METHODS = {
  growth:
    "Growth is the linear change in length that best turns one leg's kernel-smoothed length frequency into the other's, forward and backward (Shelton et al. 2013). It assumes one closed population, and is checked against a fit in which small krill may leave or arrive. Limits come from resampling hauls within each leg, widened for their number.",
  recruitment:
    'Recruitment is the share of the youngest group in a mixture of normal age groups, fitted to density at length with a delta-lognormal likelihood (de la Mare 1994). Unless the settings say otherwise, the ages follow the date of the hauls, and sparse length classes count, which they do not in the CMIX program. A whole survey adds up its strata by area. Limits span those of the profile likelihood and of resampling hauls.',
  biomass:
    'Backscatter is converted to biomass by length through the measured lengths, a mass law and target strength (Smith et al. 2023), and averaged over transects as by Jolly and Hampton (1990). The default target strength is fitted to that of Krafft et al. (2021), and the default mass law is that of Hewitt et al. (2004). Each figure says which sources its limits cover.',
  'growth-series':
    "Growth among years is the plain mean over surveys and strata, without poor fits unless the settings keep them. Correlations are Pearson's, with Holm's adjustment (Shelton et al. 2013).",
  'recruitment-series':
    'Each survey enters the recruitment series with its first leg, unless its fit is poor and the settings do not keep it. The weighted mean uses inverse variances (de la Mare 1994).',
  trajectory:
    'The trajectory steps length through a calendar of moults that follows temperature, with growth at each moult from its length and month (Candy and Kawaguchi 2006).',
  yield:
    "The harvest rate is the greatest constant catch, as a share of the surveyed biomass, that passes both of CCAMLR's decision rules in simulated stocks (Constable and de la Mare 1996). It is a scenario, and not CCAMLR's advice.",
  compare:
    "The regional comparison ages a source's krill, gives them the target's growth, mortality and predator selection, and finds the mortality that fits best (Reid et al. 2002).",
};

/** @type {{results: Result[]}} */
const stored = JSON.parse(document.getElementById('data')?.textContent ?? '');
const estimated = stored.results
  .filter(({ status, survey }) => status === 'estimated' || survey === ALL_SURVEYS)
  .sort(
    (one, other) =>
      Number(one.survey === ALL_SURVEYS) - Number(other.survey === ALL_SURVEYS) ||
      byName(one.survey, other.survey) ||
      Number(isAdvice(one)) - Number(isAdvice(other)) ||
      KIND_ORDER.indexOf(one.kind) - KIND_ORDER.indexOf(other.kind),
  );

/** @param {Result} result */
const anchorOf = (result) => `result-${estimated.indexOf(result)}`;

/** @param {Result} result */
function reportSection(result) {
  const context = {
    parameters: new URLSearchParams(),
    history: [],
  };
  const content = el('div', { id: anchorOf(result) });
  const draw = () => {
    content.replaceChildren(
      resultBody(result, context, (name, value) => {
        context.parameters.set(name, value);
        draw();
        sweepCharts();
      }),
    );
    content.querySelector('.provenance')?.setAttribute('open', '');
  };
  if (estimated.length <= MOST_UNFOLDED || result.survey === ALL_SURVEYS) {
    draw();
    return el('section', {}, el('h2', {}, resultTitle(result)), content);
  }
  const folded = el('details', { class: 'folded' }, el('summary', {}, resultTitle(result)), content);
  folded.addEventListener('toggle', draw, { once: true });
  return folded;
}

const reported = [...new Set(stored.results.map(({ survey }) => survey))]
  .filter((survey) => survey !== ALL_SURVEYS)
  .sort(byName);
document.querySelector('main')?.replaceChildren(
  el('h1', {}, `Krill survey estimates${reported.length === 1 ? `: ${reported[0]}` : ''}`),
  el(
    'p',
    { class: 'faint' },
    `Made with Krillstream ${stored.results[0]?.provenance.version ?? ''}. Limits are in brackets. Each result below says what its limits cover.`,
  ),
  ...reported.map((survey) =>
    el(
      'section',
      {},
      el('h2', {}, survey),
      overviewTable(
        stored.results.filter((result) => result.survey === survey),
        (result) => `#${anchorOf(result)}`,
      ),
      adviceList(
        stored.results.filter((result) => result.survey === survey),
        (result) => `#${anchorOf(result)}`,
      ),
    ),
  ),
  ...estimated.map(reportSection),
  el('h2', {}, 'Methods'),
  ...Object.entries(METHODS)
    .filter(([kind]) => estimated.some((result) => result.kind === kind))
    .map(([, text]) => el('p', {}, text)),
);

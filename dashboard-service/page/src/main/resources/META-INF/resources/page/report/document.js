// A report: its summary, the main results, and an appendix with every result in full.
import { figures, sweepCharts } from '../charts/chart.js';
import { button, el, redraw } from '../dom.js';
import { outdatedNote } from '../outdated.js';
import { resultBody, viewOf } from '../results/result.js';
import { mainResultsOf, doubtList, ESTIMATORS, surveyDoubts } from '../survey/main-results.js';
import { strataTable } from '../survey/strata.js';
import { ALL_SURVEYS, byName, isAdvice, placeOf, resultTitle } from '../words.js';
import { methodsOf } from './methods.js';
import { archiveSummary, hasFewResults, MAX_DOUBTS, surveySummary } from './summary.js';
import { byLeg, rememberLegs } from '../survey/legs.js';

const MAX_CHARTS_OF_A_KIND = 4;
const MAIN_CHARTS = new Map([
  ['biomass', 0],
  ['recruitment', 0],
  ['growth', 2],
]);

/** @param {Result[]} results */
export const surveysOf = (results) =>
  [...new Set(results.map(({ survey }) => survey))].filter((survey) => survey !== ALL_SURVEYS).sort(byName);

/** @param {Result} result @param {HTMLElement} place */
function drawInFull(result, place) {
  const context = { parameters: new URLSearchParams(), history: [] };
  const draw = () => {
    redraw(
      place,
      resultBody(result, context, (name, value) => {
        context.parameters.set(name, value);
        draw();
        sweepCharts();
      }),
    );
  };
  draw();
  return place;
}

/** Each result is drawn only when it is unfolded, as there may be hundreds. @param {Result} result */
function foldOf(result) {
  const content = el('div', {});
  const title = resultTitle(result) + (result.outdated ? ' (earlier version)' : '');
  const fold = el('details', { class: 'folded' }, el('summary', {}, title), content);
  fold.addEventListener(
    'toggle',
    () => drawInFull(result, content).querySelector('.provenance')?.setAttribute('open', ''),
    { once: true },
  );
  return fold;
}

/**
 * @param {Result[]} results of one survey
 * @param {Outline | undefined} outline
 * @param {(result: Result) => string} linkTo
 */
function resultsSection(results, outline, linkTo) {
  const charts = ESTIMATORS.flatMap((kind) =>
    mainResultsOf(results, kind)
      .slice(0, MAX_CHARTS_OF_A_KIND)
      .sort((one, other) => byLeg(one.survey, one.leg, other.leg))
      .map((result) => {
        const chart = viewOf(result).charts[MAIN_CHARTS.get(kind) ?? 0];
        return { ...chart, title: [chart.title, placeOf(result)].filter(Boolean).join(', ') };
      }),
  );
  const doubts = surveyDoubts(results);
  return [
    el('h2', {}, 'Results'),
    !hasFewResults(results) && strataTable(results, linkTo, outline?.strata ?? []),
    doubts.length > MAX_DOUBTS && doubtList(doubts),
    el('div', { class: 'charts pair' }, figures(charts, results[0].survey)),
  ];
}

/** @param {Result[]} results @param {Outline[]} outlines */
function methodsSections(results, outlines) {
  const { text, references } = methodsOf(results, outlines);
  const cited = references.map((entry) => el('li', {}, entry));
  return [
    el('section', { class: 'methods' }, el('h2', {}, 'Methods'), el('p', {}, text)),
    cited.length > 0 && el('section', { class: 'references' }, el('h2', {}, 'References'), el('ul', {}, cited)),
  ];
}

/**
 * False for a trajectory on the default growth surface, which uses none of the surveys' data.
 *
 * @param {Result} result
 */
const restsOnTheData = ({ status, warnings }) =>
  status === 'estimated' && !warnings.some(({ code }) => code === 'default_surface');

/** @param {{results: Result[], outlines: Outline[], changes?: Change[]}} stored */
export function reportOf({ results, outlines, changes }) {
  outlines.forEach(rememberLegs);
  const surveys = surveysOf(results);
  const own = results.filter(({ survey }) => survey !== ALL_SURVEYS);
  const across = results.filter((each) => each.survey === ALL_SURVEYS && (!surveys.length || restsOnTheData(each)));
  const inAppendix = results
    .filter((each) => !across.includes(each))
    .sort(
      (one, other) =>
        Number(one.survey === ALL_SURVEYS) - Number(other.survey === ALL_SURVEYS) ||
        byName(one.survey, other.survey) ||
        Number(isAdvice(one)) - Number(isAdvice(other)) ||
        ESTIMATORS.indexOf(one.kind) - ESTIMATORS.indexOf(other.kind),
    );
  const folds = inAppendix.map(foldOf);
  /** @param {Result} result */
  const linkTo = (result) => `#result-${inAppendix.indexOf(result)}`;
  const outline = outlines.find(({ survey }) => survey === surveys[0]);
  const acrossSections = across.map((each) =>
    el('section', {}, el('h2', {}, resultTitle(each)), drawInFull(each, el('div', {}))),
  );
  const found =
    surveys.length > 1
      ? archiveSummary(own, surveys, linkTo)
      : surveys.length
        ? surveySummary(own, outline, changes, linkTo)
        : acrossSections;
  const outdated = outdatedNote(results);
  const body = el(
    'div',
    {},
    outdated !== '' && el('p', { class: 'doubt' }, `${outdated} Do not quote this report yet.`),
    el(
      'div',
      { class: 'summary' },
      found,
      results.length > 0 ? methodsSections([...own, ...across], outlines) : 'There are no results.',
    ),
    surveys.length > 0 &&
      el(
        'div',
        { class: 'new-page' },
        surveys.length === 1 ? resultsSection(own, outline, linkTo) : [],
        acrossSections,
      ),
    folds.length > 0 &&
      el(
        'section',
        { class: 'appendix' },
        el('h2', {}, 'Appendix: every result, with its diagnostics and settings'),
        el(
          'p',
          { class: 'faint' },
          'Only the results that are unfolded are printed. ',
          button('Unfold all', () => folds.forEach((fold) => (fold.open = true))),
        ),
        folds,
      ),
  );
  // A link unfolds its result. It must not change the address, which in the dashboard names the view.
  body.addEventListener('click', (event) => {
    const link = /** @type {Element} */ (event.target).closest('a[href^="#result-"]');
    if (!link) return;
    event.preventDefault();
    const fold = folds[Number(link.getAttribute('href')?.split('-')[1])];
    fold.open = true;
    fold.querySelector('summary')?.focus();
    fold.scrollIntoView();
  });
  return body;
}

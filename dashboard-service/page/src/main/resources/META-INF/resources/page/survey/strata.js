// A survey's strata, with their three headline estimates.
import { el } from '../dom.js';
import { ESTIMATORS, figureText, headlineOf, leadOf, namedTotalMark } from './main-results.js';
import {
  absence,
  percent,
  byName,
  doubtsInBrief,
  interval,
  isAdvice,
  isDoubt,
  keyOf,
  kindTitle,
  sentence,
} from '../words.js';
import { growthHeading } from './wording.js';
import { byLeg } from './legs.js';

/** A short summary of the doubts, which unfolds to show every warning. @param {Result} result */
function remarks({ warnings }) {
  const doubts = warnings.filter(isDoubt);
  const summary = doubts.length
    ? el('summary', { class: 'doubt' }, doubtsInBrief(doubts.map(({ code }) => code)))
    : el('summary', {}, warnings.length > 1 ? 'notes' : 'note');
  return (
    warnings.length > 0 &&
    el(
      'details',
      { class: 'remarks' },
      summary,
      [...doubts, ...warnings.filter((each) => !isDoubt(each))].map((each) =>
        el('p', {}, isDoubt(each) ? '' : 'Note: ', sentence(each.message)),
      ),
    )
  );
}

/** @param {Result} result @param {string} link @param {boolean} pending */
function estimateLine(result, link, pending) {
  const first = result.headlines.length > 0 && leadOf(result);
  const leg = result.leg !== null && el('small', {}, `Leg ${result.leg}: `);
  const updating = pending && el('small', {}, ' updating…');
  if (!first) {
    return el(
      'div',
      {},
      leg,
      el('span', { class: result.status === 'failed' ? 'doubt' : 'faint' }, absence(result)),
      updating,
    );
  }
  const done = headlineOf(result, 'coverage.shareDone')?.value;
  return el(
    'div',
    pending ? { class: 'stale' } : {},
    leg,
    el('a', { href: link, title: first.label }, figureText(first)),
    first.limits && el('small', { title: first.uncertainty ?? '' }, ` (${interval(first.limits)})`),
    namedTotalMark(result),
    first.withheld && el('small', {}, ` ${sentence(first.withheld)}`),
    done != null && el('small', {}, ` ${percent(done)} done`),
    ' ',
    remarks(result),
    updating,
  );
}

/**
 * @param {Result[]} results of one survey
 * @param {(result: Result) => string} linkTo
 * @param {Outline['strata']} areas
 * @param {Set<string>} pending the keys of those that are being fitted again
 */
export function strataTable(results, linkTo, areas, pending = new Set()) {
  const current = results.filter((each) => each.status !== 'withdrawn' && !isAdvice(each));
  const strata = [...new Set(current.map(({ stratum }) => stratum))].sort(byName);
  const kinds = [...new Set([...ESTIMATORS, ...current.map(({ kind }) => kind)])];
  const withDensity = current.some(({ headlines }) => headlines.some(({ name }) => name === 'densityGm2'));
  /** @param {string} kind */
  const heading = (kind) =>
    kind === 'growth'
      ? growthHeading(current)
      : kindTitle(kind) + (kind === 'biomass' && !withDensity ? ' (conversion factors only)' : '');
  const rows = strata.map((stratum) =>
    el(
      'tr',
      {},
      el(
        'th',
        { scope: 'row' },
        stratum ?? 'Whole survey',
        areas
          .filter((each) => each.stratum === stratum)
          .map(({ areaKm2 }) => el('small', {}, ` ${Math.round(areaKm2).toLocaleString('en')}\u00a0km²`)),
      ),
      kinds.map((kind) => {
        const own = current
          .filter((each) => each.kind === kind && each.stratum === stratum)
          .sort((one, other) => byLeg(one.survey, one.leg, other.leg));
        return el(
          'td',
          own.length ? { 'data-label': heading(kind) } : {},
          own.map((each) => estimateLine(each, linkTo(each), pending.has(keyOf(each)))),
        );
      }),
    ),
  );
  return el(
    'table',
    { class: 'overview strata' },
    el(
      'thead',
      {},
      el(
        'tr',
        {},
        ['Stratum', ...kinds.map(heading)].map((text) => el('th', { scope: 'col' }, text)),
      ),
    ),
    el('tbody', {}, rows),
  );
}

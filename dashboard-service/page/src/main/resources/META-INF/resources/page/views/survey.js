// One survey: the six answers and its map, and below them what they rest on.
import { addressOf, query, surveyAddress } from '../addresses.js';
import { request, surveyRoute } from '../api.js';
import { figures } from '../charts/chart.js';
import { button, el, region } from '../dom.js';
import { withdraw } from '../forms/corrections.js';
import { arrivals, briefOf, whyNotCurrent, oneAtATime, pendingKeys } from '../live.js';
import { mapFigure } from '../map/map.js';
import { chooser } from '../results/result.js';
import { answers } from '../survey/answers.js';
import { isEmptied, leftOutOf, withUndosMarked } from '../survey/changes.js';
import { changesOf, kindsFor, withdrawalOf } from '../survey/history.js';
import { notWithdrawn } from '../survey/main-results.js';
import { historyCharts, lengthCharts, mappedLegs, surveyMap } from '../survey/drawings.js';
import { leftOutTable, notices, revisionTable } from '../survey/revisions.js';
import { sampleTables } from '../survey/samples.js';
import { strataTable } from '../survey/strata.js';
import { ago } from '../words.js';
import { lastHeard, outcomeLine, errorLine } from './parts.js';
import { rememberLegs } from '../survey/legs.js';

// A large survey's outline is slow to make, so the page rests several times that long before it asks again.
const REST_FACTOR = 4;
const TABLES = [
  'results',
  'biomass',
  'biomass-by-length',
  'recruitment',
  'recruitment-by-length',
  'growth',
  'growth-by-length',
];

/** @param {string} title @param {...HTMLElement} content */
const part = (title, ...content) => el('section', {}, el('h2', {}, title), content);

/** @param {string} survey */
const downloadLinks = (survey) =>
  el(
    'div',
    {},
    el(
      'p',
      { class: 'actions' },
      TABLES.map((name) =>
        el('a', { href: `api/tables/${name}.csv?${query({ survey, excel: 'true' })}`, download: '' }, `${name}.csv`),
      ),
    ),
    el(
      'p',
      {},
      'To cite a result, keep its records and settings with it: ',
      el('code', {}, 'krill export survey --survey NAME --out DIR'),
    ),
  );

/** @param {Place} place @returns {Shown} */
export function surveyView({ parameters, refresh }) {
  const survey = parameters.get('survey') ?? '';
  const [state, warnings, map, historyPlots, lengths, strata] = [
    el('small', {}),
    ...Array.from({ length: 5 }, () => el('div', {})),
  ].map((each) => region(each));
  const cards = region(el('div', { class: 'answers' }));
  const [ofSurvey, ofSample, ofRevision] = Array.from({ length: 3 }, () => outcomeLine(refresh));
  const samples = sampleTables(survey);
  const [leftOut, revisions] = [leftOutTable(survey, ofSample.say), revisionTable(survey, ofRevision.say)];
  const withdrawButton = button('Withdraw the survey', () => withdraw(survey, ofSurvey.say), { hidden: '' });
  /** @type {{briefs?: Briefs, outline?: Outline, biomass: Result[]}} */
  const known = { biomass: [] };
  let outlined = -1;

  const drawMap = () => {
    const { outline, biomass } = known;
    if (!outline) return;
    const legs = mappedLegs(outline);
    const leg = legs.find((each) => (each ?? 'none') === parameters.get('leg')) ?? legs[0] ?? null;
    const mapped = surveyMap(outline, biomass, leg, true);
    const choice = {
      label: 'Leg',
      parameter: 'leg',
      options: legs.map((each) => each ?? 'none'),
      chosen: leg ?? 'none',
    };
    map.show([mapped, legs], () => [
      mapFigure(mapped, survey, 440, 420) ??
        el('p', { class: 'faint' }, 'There is no map, as no haul or interval has a position.'),
      legs.length > 1 &&
        chooser(choice, (name, value) => {
          parameters.set(name, value);
          history.replaceState(null, '', `#/survey?${parameters}`);
          drawMap();
        }),
    ]);
  };
  const drawEstimates = () => {
    const { briefs, outline } = known;
    if (!briefs) return;
    const [results, pending] = [notWithdrawn(briefs.results), pendingKeys(briefs)];
    const shown = [results, [...pending], outlined];
    cards.show(shown, () => answers({ results, outline, pending, linkTo: addressOf }).map(({ card }) => card));
    strata.show(shown, () => strataTable(results, addressOf, outline?.strata ?? [], pending));
  };
  // The records come from ingest, and the estimates must not wait for them.
  const updateRecords = oneAtATime(async () => {
    const started = performance.now();
    const changes = await changesOf(survey);
    const revision = changes.at(-1)?.revision ?? 0;
    if (revision === outlined || !map.element.isConnected) return;
    const [kinds, withdrawal] = await Promise.all([kindsFor(changes), withdrawalOf(survey, changes)]);
    revisions.show(withUndosMarked(changes).reverse(), kinds);
    withdrawButton.hidden = Boolean(withdrawal) || isEmptied(changes);
    const outline = (known.outline = /** @type {Outline} */ (await request(`${surveyRoute(survey)}/outline`)));
    rememberLegs(outline);
    outlined = revision;
    warnings.show(revision, () => notices(survey, changes, outline, withdrawal, ofSurvey.say));
    leftOut.show(
      leftOutOf(changes, outline)
        .filter(({ isBack }) => !isBack)
        .reverse(),
    );
    lengths.show(outline.lengths, () => el('div', { class: 'charts' }, figures(lengthCharts(outline), survey)));
    samples.show(outline);
    drawEstimates();
    drawMap();
    samples.element.dataset.revision = String(revision);
    await new Promise((wake) => setTimeout(wake, REST_FACTOR * Math.max(0, performance.now() - started - 1000)));
  });

  /** @param {News} news */
  const update = async (news) => {
    const arrival = (await arrivals())?.find((each) => each.survey === survey);
    if (arrival?.revision !== outlined)
      updateRecords(news).catch((error) => {
        outlined = -1;
        warnings.show(String(error), () => errorLine(error));
      });
    const before = JSON.stringify(known.briefs?.results);
    const briefs = (known.briefs = !known.briefs || news(survey) ? await briefOf(survey) : known.briefs);
    const lag = whyNotCurrent(briefs, arrival?.revision ?? 0);
    state.show([arrival, arrival?.lastUpload && ago(arrival.lastUpload), lag], () =>
      arrival || briefs.results.length
        ? [lastHeard(arrival), arrival && `Revision ${arrival.revision}. `, lag ? el('b', {}, lag) : 'Up to date.']
        : null,
    );
    drawEstimates();
    if (JSON.stringify(briefs.results) === before && historyPlots.element.hasChildNodes()) return;
    /** @type {[Result[], Past[]]} */
    const [biomass, past] = await Promise.all([
      request(`api/results?${query({ survey, kind: 'biomass' })}`),
      request(`api/history?${query({ survey, older: 'true' })}`),
    ]).catch((error) => {
      known.briefs = undefined;
      throw error;
    });
    known.biomass = biomass;
    drawMap();
    const charts = historyCharts(briefs.results, past);
    historyPlots.show(charts, () =>
      charts.length
        ? el('div', { class: 'charts three' }, figures(charts, survey))
        : el('p', { class: 'faint' }, 'No estimate has changed yet. Each upload adds a point here.'),
    );
  };

  const links = [
    el('a', { href: surveyAddress(survey, 'report') }, 'Report'),
    el('a', { href: surveyAddress(survey, 'settings') }, 'Settings'),
  ];
  const body = el(
    'div',
    {},
    ofSurvey.element,
    warnings.element,
    el('div', { class: 'first-screen' }, cards.element, map.element),
    part('The estimates as the cruise went on', historyPlots.element),
    part('Length frequencies', lengths.element),
    part('Strata', strata.element),
    part(
      'Hauls and transects',
      el('p', { class: 'faint' }, 'Open one to see it, or to leave it out.'),
      samples.element,
      ofSample.element,
      leftOut.element,
    ),
    part('Uploads and corrections', ofRevision.element, revisions.element, el('p', {}, withdrawButton)),
    part('Tables', downloadLinks(survey)),
  );
  return { title: survey, beside: el('div', { class: 'tools' }, state.element, links), body, update };
}

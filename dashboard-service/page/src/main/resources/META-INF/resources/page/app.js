// Shows the view that the address names, and keeps it current.
import { addressOf, query, request } from './api.js';
import { sweepCharts } from './chart.js';
import { el, select } from './dom.js';
import { homeView, surveyNames } from './home.js';
import { follow, live, pendingKeys } from './live.js';
import { resultBody } from './result.js';
import { returnToView } from './session.js';
import { settingsForm } from './settings.js';
import { uploadForm } from './upload.js';
import { ALL_SURVEYS, keyOf, kindTitle, resultTitle, sentence } from './words.js';

/** @typedef {{title: string, body: HTMLElement, update: () => void}} Shown */

const ACROSS = 'Across surveys: series, trajectory, comparison, harvest rate';
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const connection = /** @type {HTMLElement} */ (document.getElementById('connection'));

/** @param {unknown} error */
const trouble = (error) =>
  el('p', { class: 'doubt', role: 'alert' }, sentence(error instanceof Error ? error.message : String(error)));

/** @param {string} kind @param {URLSearchParams} parameters @returns {Shown} */
function resultView(kind, parameters) {
  const unit = {
    kind,
    survey: parameters.get('survey') ?? ALL_SURVEYS,
    stratum: parameters.get('stratum'),
    leg: parameters.get('leg'),
  };
  const key = keyOf(unit);
  const [related, status, content] = [
    el('nav', { 'aria-label': 'Related results' }),
    el('small', { role: 'status' }),
    el('div', {}),
  ];
  let wanted = '';

  /** @param {Result} result @param {Past[]} past */
  const draw = (result, past) => {
    const focused = document.activeElement?.getAttribute('name');
    content.replaceChildren(
      resultBody(result, { parameters, history: past }, (name, value) => {
        parameters.set(name, value);
        history.replaceState(null, '', `#/${kind}?${parameters}`);
        draw(result, past);
      }),
    );
    [...content.querySelectorAll('select')].find(({ name }) => name === focused)?.focus();
    sweepCharts();
  };
  const update = async () => {
    const brief = live.results.get(key);
    status.textContent = pendingKeys(unit.survey).has(key) ? 'Newer data are being fitted.' : '';
    const version = JSON.stringify([live.loaded, brief]);
    if (version === wanted) return;
    wanted = version;
    if (!brief) {
      const advice =
        kind === 'compare'
          ? 'Name the samples to compare under pairs, in the settings across surveys.'
          : 'It will appear here once there are data for it.';
      content.replaceChildren(el('p', {}, live.loaded ? `There is no such result yet. ${advice}` : 'Loading…'));
      return;
    }
    const others = [...live.results.values()].filter(
      (each) =>
        each.survey !== ALL_SURVEYS &&
        each.survey === unit.survey &&
        each.stratum === unit.stratum &&
        each.status !== 'withdrawn',
    );
    related.replaceChildren(
      ...others
        .sort((one, other) => keyOf(one).localeCompare(keyOf(other)))
        .map((each) =>
          el(
            'a',
            { href: addressOf(each), ...(keyOf(each) === key && { 'aria-current': 'page' }) },
            kindTitle(each.kind) + (each.leg === null ? '' : `, leg ${each.leg}`),
          ),
        ),
    );
    try {
      const filter = query({ survey: unit.survey, kind });
      /** @type {[Result[], Past[]]} */
      const [results, past] = await Promise.all([
        request(`api/results?${filter}`),
        kind === 'biomass' ? request(`api/history?${filter}`) : [],
      ]);
      const result = results.find((each) => keyOf(each) === key);
      if (result && version === wanted && content.isConnected)
        draw(
          result,
          past.filter((each) => keyOf(each) === key),
        );
    } catch (error) {
      wanted = '';
      content.replaceChildren(trouble(error));
    }
  };
  return { title: resultTitle(unit), body: el('div', {}, related, status, content), update };
}

/** @param {string} survey @returns {Shown} */
function settingsView(survey) {
  const [picker, content] = [el('p', {}), el('div', {}, 'Loading…')];
  settingsForm(survey).then(
    (form) => content.replaceChildren(form),
    (error) => content.replaceChildren(trouble(error)),
  );
  let listed = -1;
  const update = () => {
    if (surveyNames().length === listed) return;
    listed = surveyNames().length;
    const list = select([ACROSS, ...surveyNames()], survey === ALL_SURVEYS ? ACROSS : survey);
    list.addEventListener(
      'change',
      () => (location.hash = `#/settings?${query({ survey: list.selectedIndex ? list.value : null })}`),
    );
    picker.replaceChildren(el('label', {}, 'Settings of ', list));
  };
  return { title: 'Settings', body: el('div', {}, picker, content), update };
}

/** @returns {Shown} */
function show() {
  const [, name = '', search = ''] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const parameters = new URLSearchParams(search);
  const view =
    name === ''
      ? homeView()
      : name === 'upload'
        ? { title: 'Upload', body: uploadForm(), update() {} }
        : name === 'settings'
          ? settingsView(parameters.get('survey') ?? ALL_SURVEYS)
          : resultView(name, parameters);
  document.title = `${view.title} · Krillstream`;
  document
    .querySelectorAll('header a')
    .forEach((link) =>
      link.getAttribute('href') === `#/${name}`
        ? link.setAttribute('aria-current', 'page')
        : link.removeAttribute('aria-current'),
    );
  main.replaceChildren(el('h1', {}, view.title), view.body);
  sweepCharts();
  view.update();
  return view;
}

returnToView();
let shown = show();
addEventListener('hashchange', () => {
  shown = show();
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
});
follow(() => {
  const text = live.connected ? 'Live' : 'Not connected, so this may be out of date. Trying again';
  if (connection.textContent !== text)
    Object.assign(connection, { textContent: text, className: live.connected ? '' : 'lost' });
  shown.update();
});

// Shows the view that the address names, and keeps it current.
import { sweepCharts } from './charts/chart.js';
import { el } from './dom.js';
import { uploadForm } from './forms/upload.js';
import { follow, oneAtATime } from './live.js';
import { returnToView } from './session.js';
import { overviewView } from './views/overview.js';
import { errorLine } from './views/parts.js';
import { reportView } from './views/report.js';
import { resultView } from './views/result.js';
import { sampleView } from './views/sample.js';
import { settingsView } from './views/settings.js';
import { surveyView } from './views/survey.js';

/** Any other name is a kind of result. @type {Map<string, (place: Place) => Shown>} */
const VIEWS = new Map([
  ['', overviewView],
  ['survey', surveyView],
  ['sample', sampleView],
  ['report', reportView],
  ['settings', settingsView],
  ['upload', () => ({ title: 'Upload', body: uploadForm(), update: async () => {} })],
]);

const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const connection = /** @type {HTMLElement} */ (document.getElementById('connection'));

/** Whether leaving the view would lose what the user has typed. */
let hasUnsaved = () => false;

/** @returns {(news: News) => void} what brings the view up to date */
function show() {
  const [, name = '', search = ''] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const problem = el('div', {});
  const place = { name, parameters: new URLSearchParams(search), refresh: () => tell(() => false) };
  const view = (VIEWS.get(name) ?? resultView)(place);
  const update = oneAtATime(view.update);
  hasUnsaved = view.hasUnsaved ?? (() => false);
  /** @param {News} news */
  const tell = (news) =>
    update(news)
      .then(
        () => problem.replaceChildren(),
        (error) => problem.replaceChildren(errorLine(error)),
      )
      .finally(sweepCharts);
  document.title = `${view.title} · Krillstream`;
  document
    .querySelectorAll('header a')
    .forEach((link) =>
      link.getAttribute('href') === `#/${name}`
        ? link.setAttribute('aria-current', 'page')
        : link.removeAttribute('aria-current'),
    );
  document.querySelector('dialog')?.close();
  main.dataset.view = name;
  main.replaceChildren(el('div', { class: 'heading' }, el('h1', {}, view.title), view.beside), problem, view.body);
  tell(() => true);
  return tell;
}

returnToView();
let tellView = show();
addEventListener('beforeunload', (event) => hasUnsaved() && event.preventDefault());
addEventListener('hashchange', ({ oldURL }) => {
  if (hasUnsaved() && !confirm('Your changes are not saved. Leave, and lose them?')) {
    history.pushState(null, '', oldURL);
    return;
  }
  tellView = show();
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
});
follow(
  (news) => tellView(news),
  (connected) => {
    const text = connected ? 'Live' : 'Not connected, so this may be out of date. Trying again';
    if (connection.textContent !== text)
      Object.assign(connection, { textContent: text, className: connected ? '' : 'lost' });
  },
);

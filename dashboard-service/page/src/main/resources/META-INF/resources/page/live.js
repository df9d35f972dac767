// Hears which surveys have changed, and tells how current their results are.
import { request } from './api.js';
import { query } from './addresses.js';
import { keyOf, listed } from './words.js';

// The service sends a heartbeat every 15 seconds. A link that has died without closing is known by its absence.
const SILENCE_MS = 40_000;
const RETRY_MS = 2000;
const GATHER_MS = 200;
const LONGEST_QUERY = 6000;
const MOST_NAMES = 100;

/**
 * @param {(news: News) => void} changed is called at most a few times a second, and at every heartbeat
 * @param {(connected: boolean) => void} linked
 */
export function follow(changed, linked) {
  const source = new EventSource('api/notices');
  let gathered = new Set();
  let gathering = 0;
  let watchdog = 0;
  const tell = () => {
    gathering ||= setTimeout(() => {
      const surveys = gathered;
      [gathered, gathering] = [new Set(), 0];
      changed((survey) => surveys.has(survey));
    }, GATHER_MS);
  };
  const lost = () => {
    source.close();
    clearTimeout(watchdog);
    linked(false);
    // A stream does not say why it failed. A request does, if the session has ended.
    arrivals();
    setTimeout(() => follow(changed, linked), RETRY_MS);
  };
  /** @param {string} name @param {(data: string) => unknown} take */
  const on = (name, take) =>
    source.addEventListener(name, (event) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(lost, SILENCE_MS);
      take(event.data);
    });
  on('changed', (data) => gathered.add(JSON.parse(data)) && tell());
  on('ready', () => {
    linked(true);
    changed(() => true);
  });
  on('heartbeat', tell);
  source.addEventListener('error', lost);
  watchdog = setTimeout(lost, SILENCE_MS);
}

/** Runs one piece of work at a time. News that comes meanwhile is put together for the next. @param {(news: News) => Promise<void>} work */
export function oneAtATime(work) {
  /** @type {News[]} */
  let waiting = [];
  let busy = false;
  /** @param {News} news */
  return async (news) => {
    waiting.push(news);
    if (busy) return;
    busy = true;
    try {
      while (waiting.length) {
        const all = waiting;
        waiting = [];
        await work((survey) => all.some((each) => each(survey))).catch((error) => {
          // What was missed is asked for again with the next news.
          waiting = [() => true];
          throw error;
        });
      }
    } finally {
      busy = false;
    }
  };
}

/** @type {Arrival[] | undefined} */
let lastArrivals;

/** The stored surveys. While ingest does not answer it stores nothing new, so what was known stays. @returns {Promise<Arrival[] | undefined>} */
export const arrivals = async () => (lastArrivals = await request('api/arrivals').catch(() => lastArrivals));

/** @param {string[]} surveys @returns {Promise<Map<string, Briefs>>} */
export async function briefsOf(surveys) {
  /** @type {string[][]} */
  const lots = [];
  for (const part of surveys.map((survey) => query({ survey }))) {
    const last = lots.at(-1);
    if (last && last.length < MOST_NAMES && last.join().length < LONGEST_QUERY) last.push(part);
    else lots.push([part]);
  }
  /** @type {Briefs[]} */
  const answers = await Promise.all(lots.map((lot) => request(`api/briefs?${lot.join('&')}`)));
  const [results, progress] = [answers.flatMap((each) => each.results), answers.flatMap((each) => each.progress)];
  return new Map(
    surveys.map((survey) => [
      survey,
      {
        estimators: answers[0].estimators,
        results: results.filter((each) => each.survey === survey),
        progress: progress.filter((each) => each.survey === survey),
      },
    ]),
  );
}

/** @param {string} survey */
export const briefOf = async (survey) => /** @type {Briefs} */ ((await briefsOf([survey])).get(survey));

/** The keys of the results that are being fitted. @param {Briefs} briefs */
export const pendingKeys = ({ progress }) =>
  new Set(progress.flatMap(({ kind, pending }) => pending.map((unit) => keyOf({ ...unit, kind }))));

/** Why a survey's results are not current, or nothing. Results alone cannot show that every estimator is behind. @param {Briefs} briefs @param {number} stored its revision */
export function lagOf(briefs, stored) {
  const pending = pendingKeys(briefs).size;
  const latest = Math.max(stored, ...briefs.progress.map(({ revision }) => revision));
  const behind = briefs.estimators.filter(
    (kind) => !briefs.progress.some((entry) => entry.kind === kind && entry.revision >= latest),
  );
  if (pending) return `Fitting ${pending} now.`;
  return behind.length ? `Newer data have not reached ${listed(behind)} yet.` : '';
}

// Listens for the surveys that change, and tells whether their results are current.
import { request } from './api.js';
import { query } from './addresses.js';
import { outdatedNote, outdatedOf } from './outdated.js';
import { keyOf, listed } from './words.js';

// The service sends a heartbeat every 15 seconds. A longer silence means that the connection has died.
const SILENCE_MS = 40_000;
const RETRY_MS = 2000;
const GATHER_MS = 200;
const MAX_QUERY_LENGTH = 6000;
const MAX_NAMES = 100;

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
    // An event stream hides why it failed, so send a request, which signs in again if the session has ended.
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

/**
 * Runs one update at a time. Changes that arrive meanwhile are merged for the next.
 *
 * @param {(news: News) => Promise<void>} work
 */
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

/**
 * The stored surveys. While ingest is down they cannot change, so the last answer is used.
 *
 * @returns {Promise<Arrival[] | undefined>}
 */
export const arrivals = async () => (lastArrivals = await request('api/arrivals').catch(() => lastArrivals));

/** @param {string[]} surveys @returns {Promise<Map<string, Briefs>>} */
export async function briefsOf(surveys) {
  /** @type {string[][]} */
  const batches = [];
  for (const part of surveys.map((survey) => query({ survey }))) {
    const last = batches.at(-1);
    if (last && last.length < MAX_NAMES && last.join().length < MAX_QUERY_LENGTH) last.push(part);
    else batches.push([part]);
  }
  /** @type {Briefs[]} */
  const answers = await Promise.all(batches.map((batch) => request(`api/briefs?${batch.join('&')}`)));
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

/** The keys of the results that are being fitted to newer data. @param {Briefs} briefs */
export const fittingKeys = ({ progress }) =>
  new Set(progress.flatMap(({ kind, pending }) => pending.map((unit) => keyOf({ ...unit, kind }))));

/** The keys of the results that are about to be replaced, for newer data or after an upgrade. @param {Briefs} briefs */
export const pendingKeys = (briefs) => new Set([...fittingKeys(briefs), ...outdatedOf(briefs.results).map(keyOf)]);

/**
 * Why a survey's results are not those of its latest data, or an empty string if they are.
 *
 * @param {Briefs} briefs
 * @param {number} stored the survey's revision in ingest, which the estimators may not have reached
 */
export function whyBehindData(briefs, stored) {
  const pending = fittingKeys(briefs).size;
  const latest = Math.max(stored, ...briefs.progress.map(({ revision }) => revision));
  const behind = briefs.estimators.filter(
    (kind) => !briefs.progress.some((entry) => entry.kind === kind && entry.revision >= latest),
  );
  if (pending) return `Fitting ${pending} now.`;
  return behind.length ? `Newer data have not reached ${listed(behind)} yet.` : '';
}

/** The same, or that some await a new fit after an upgrade. @param {Briefs} briefs @param {number} stored */
export const whyNotCurrent = (briefs, stored) =>
  [whyBehindData(briefs, stored), outdatedNote(briefs.results)].filter(Boolean).join(' ');

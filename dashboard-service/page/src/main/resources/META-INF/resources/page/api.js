// Requests to the services.
import { signInAgain } from './session.js';

const SESSION_ENDED = 499;
const REASONS = new Map([
  [403, 'your role does not allow this, so nothing was changed'],
  [413, 'the file is larger than the limit of 256 MB'],
]);

/** A request that was refused, or did not get through. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {ProblemDetails} [details]
   * @param {boolean} mayHaveActed whether the service may have done what was asked, although it did not say so
   */
  constructor(message, details, mayHaveActed = false) {
    super(message);
    this.mayHaveActed = mayHaveActed;
    this.newVersion = details?.newVersion;
    this.status = details?.status;
    this.setting = details?.setting;
    this.reason = details?.reason;
    this.file = details?.file;
    this.problems = details?.problems ?? [];
    this.total = details?.totalProblems ?? 0;
    this.columns = details?.columns ?? {};
    this.draftMapping = details?.draftMapping;
  }
}

/** @template T @param {string} path @param {RequestInit} init @returns {Promise<T>} */
export const request = async (path, init = {}) => (await send(path, init)).json();

/** The answer to a request that succeeded, with its headers. @param {string} path @param {RequestInit} init */
export async function send(path, init = {}) {
  // The browser logs every 4xx answer as an error of the page, so a refusal is asked for as an ordinary answer.
  const headers = { Prefer: 'problems-as-200', 'X-Requested-With': 'JavaScript', ...init.headers };
  const answer = await fetch(path, { ...init, headers }).catch(() => {
    throw new Refusal('the service cannot be reached. It is safe to try again', undefined, true);
  });
  if (answer.status === SESSION_ENDED) {
    signInAgain();
    throw new Refusal('your session has ended, so nothing was changed. Sign in, and try again');
  }
  const body = await answer
    .clone()
    .json()
    .catch(() => undefined);
  if (answer.ok && body !== undefined && !answer.headers.get('Content-Type')?.includes('problem')) return answer;
  const status = body?.status ?? answer.status;
  const reason = body?.detail ?? REASONS.get(status) ?? `the service answered ${status}`;
  throw new Refusal(reason, body, status < 400 || status >= 500);
}

/** @param {string} survey */
export const surveyRoute = (survey) => `api/surveys/${encodeURIComponent(survey)}`;

// Keeps a form's fields in step with the stored settings, saves them, and says how they stand.
import { Refusal, send } from '../api.js';
import { el } from '../dom.js';
import { counted, listed, sentence } from '../words.js';
import { parseSettings, storeEdits, valueAt } from './settings-merge.js';

/** @typedef {import('./fields.js').Field} Field */

const SAVED = 'Saved. The estimates are made again with these settings.';
const MAX_NAMED = 3;

/** @param {string} route @returns {import('./settings-merge.js').Store} */
export const storeAt = (route) => ({
  async read() {
    const answer = await send(route);
    return { settings: parseSettings(await answer.text()), version: answer.headers.get('ETag') ?? '*' };
  },
  write: (settings, version) =>
    send(route, {
      method: 'PUT',
      body: JSON.stringify(settings),
      headers: { 'Content-Type': 'application/json', 'If-Match': version },
    }),
});

/** @param {Field[]} fields */
const named = (fields) =>
  fields.length > MAX_NAMED ? counted(fields.length, 'setting') : listed(fields.map(({ label }) => `“${label}”`));

/**
 * The field that a refusal is about. In a group of settings, it is the first that was edited.
 *
 * @param {Field[]} fields
 * @param {string[]} setting a path, which may stop short of a field or go on into its JSON
 */
function fieldAt(fields, setting) {
  const along = fields.filter(({ path }) => path.slice(0, setting.length).every((name, i) => name === setting[i]));
  return along.find((field) => field.isEdited()) ?? along[0];
}

/**
 * @param {Field[]} fields
 * @param {import('./settings-merge.js').Store} store
 * @param {() => void} shown is called when the fields may have changed
 */
export function editing(fields, store, shown) {
  const status = el('span', { role: 'status' });
  const edited = () => fields.filter((field) => field.isEdited());

  /** @param {string} news what has just happened @param {boolean} doubt */
  function say(news = '', doubt = false) {
    const [asking, unsaved] = [fields.filter((field) => field.isAsking()), edited().length];
    const standing = asking.length
      ? `Someone else has also changed ${named(asking)}. Choose which to keep, and save.`
      : !doubt && unsaved > 0 && `${counted(unsaved, 'change is', 'changes are')} not saved yet.`;
    const textContent = [news, standing].filter(Boolean).join(' ');
    if (status.textContent !== textContent) status.textContent = textContent;
    status.className = doubt || asking.length ? 'doubt' : '';
    shown();
  }

  /** Gives the fields whose stored values have changed. @param {Fields} stored */
  const follow = (stored) => fields.filter((field) => field.follow(valueAt(stored, field.path)));

  async function refresh() {
    const changed = follow((await store.read()).settings);
    const taken = changed.filter((field) => !field.isAsking());
    if (changed.length)
      say(taken.length ? `${named(taken)} now ${taken.length > 1 ? 'show' : 'shows'} what was saved elsewhere.` : '');
  }

  /** @param {Field[]} faulty */
  function pointTo(faulty) {
    say(`Not saved. See ${named(faulty)}.`, true);
    faulty[0].reveal();
  }

  /** @param {Refusal} refusal */
  function explain({ setting, reason, message, mayHaveActed }) {
    const field = setting ? fieldAt(fields, setting.split('.')) : undefined;
    if (field) {
      field.refuse(reason ?? message);
      pointTo([field]);
    } else say(sentence(`${mayHaveActed ? 'the save was not confirmed' : 'not saved'}: ${message}`), true);
  }

  async function save() {
    fields.forEach((field) => field.refuse(''));
    const changed = edited();
    const edits = changed.flatMap((field) => field.edit() ?? []);
    if (edits.length < changed.length) return pointTo(changed.filter((field) => !field.edit()));
    if (!edits.length) return status.textContent === SAVED ? undefined : say('Nothing has been changed.');
    say('Saving…');
    try {
      const { saved, settings } = await storeEdits(edits, store);
      if (saved) changed.forEach((field) => field.markSaved(valueAt(settings, field.path)));
      follow(settings);
      say(saved ? SAVED : 'Not saved.', !saved);
      fields.find((field) => field.isAsking())?.reveal();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      explain(error);
    }
  }

  // Reads and saves take turns, so that a slow read cannot bring back what a save has replaced.
  let last = Promise.resolve();
  /** @param {() => Promise<void>} work */
  const inTurn = (work) => () => (last = last.then(work, work));
  return {
    status,
    refresh: inTurn(refresh),
    save: inTurn(save),
    changed: () => say(),
    hasUnsaved: () => edited().length > 0,
  };
}

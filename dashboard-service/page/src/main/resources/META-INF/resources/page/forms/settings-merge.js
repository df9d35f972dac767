// Merges a form's edits into the stored settings, which others may be changing too.
import { Refusal } from '../api.js';

const OUTDATED = 412;
const MAX_ATTEMPTS = 30;

/**
 * A change to one setting. A value is undefined where the default holds.
 *
 * @typedef {object} Edit
 * @property {string[]} path
 * @property {Json | undefined} standard its default
 * @property {Json | undefined} from what was stored when the user changed it
 * @property {Json | undefined} to
 */

/**
 * @typedef {object} Store
 * @property {() => Promise<{settings: Fields, version: string}>} read
 * @property {(settings: Fields, version: string) => Promise<unknown>} write is refused if that version is outdated
 */

/** @param {Json | undefined} value @returns {value is Fields} */
export const isSection = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The same for equal values, whatever the order of their fields. @param {Json | undefined} value */
const canonical = (value) =>
  JSON.stringify(value, (_, part) =>
    isSection(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

/**
 * Whether two values of a setting mean the same, given its default.
 *
 * @param {Json | undefined} one @param {Json | undefined} other @param {Json | undefined} standard
 */
export const same = (one, other, standard) => canonical(one ?? standard) === canonical(other ?? standard);

/** @param {Json | undefined} section @param {string[]} path @returns {Json | undefined} */
export const valueAt = (section, path) =>
  path.reduce((inner, name) => (isSection(inner) ? inner[name] : undefined), section);

/**
 * Sets the value at a path. An undefined value is removed, with any section that this leaves empty.
 *
 * @param {Fields} section
 * @param {string[]} path
 * @param {Json | undefined} value
 */
export function setOrClear(section, [name, ...rest], value) {
  const inner = isSection(section[name]) ? section[name] : {};
  if (rest.length) setOrClear(inner, rest, value);
  const kept = rest.length ? (Object.keys(inner).length ? inner : undefined) : value;
  if (kept === undefined) delete section[name];
  else section[name] = kept;
}

/** Whether someone else has given the setting a third value. @param {Edit} edit @param {Fields} stored */
function clashes({ path, standard, from, to }, stored) {
  const theirs = valueAt(stored, path);
  return !same(theirs, from, standard) && !same(theirs, to, standard);
}

/**
 * Stores all of the edits, or none if one clashes. Gives the settings that are then stored.
 *
 * @param {Edit[]} edits
 * @param {Store} store
 * @returns {Promise<{saved: boolean, settings: Fields}>}
 */
export async function storeEdits(edits, store) {
  for (let attempt = 1; ; attempt++) {
    const { settings, version } = await store.read();
    if (edits.some((edit) => clashes(edit, settings))) return { saved: false, settings };
    edits.forEach(({ path, standard, to }) =>
      setOrClear(settings, path, same(to, undefined, standard) ? undefined : to),
    );
    try {
      await store.write(settings, version);
      return { saved: true, settings };
    } catch (error) {
      if (!(error instanceof Refusal && error.status === OUTDATED) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

/** Keeps every digit of a long seed, where the browser can, so that a save does not round it. @param {string} text */
export function parseSettings(text) {
  const { rawJSON } = /** @type {{rawJSON?: (source: string) => unknown}} */ (JSON);
  /** @param {string} name @param {unknown} value @param {{source: string}} [context] */
  const exact = (name, value, context) =>
    name === 'seed' && !Number.isSafeInteger(value) && rawJSON && context ? rawJSON(context.source) : value;
  return /** @type {Fields} */ (JSON.parse(text, exact));
}

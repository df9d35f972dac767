// What a revision did to the settings, in the labels of the settings form.
import { labelOf } from '../forms/fields.js';
import { kindTitle, listed } from '../words.js';

/** @param {Json} value @returns {string} */
function valueWords(value) {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return listed(value.map(valueWords)) || 'none';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * The labels on the way to a setting, and its default. Names that the schema lacks are the user's, and stay as typed.
 *
 * @param {string[]} path
 * @param {Schema | undefined} schema
 * @param {Json | undefined} standard
 * @returns {{labels: string[], standard?: Json}}
 */
function describe(path, schema, standard) {
  if (!path.length) return { labels: [], standard };
  const [name, ...rest] = path;
  const own = schema?.properties?.[name];
  if (!own) return { labels: [path.join('.')] };
  const inner = describe(rest, own, /** @type {Fields | undefined} */ (standard)?.[name]);
  const label = (own.title ?? labelOf(name)) + (own['x-unit'] ? ` (${own['x-unit']})` : '');
  return { ...inner, labels: [label, ...inner.labels] };
}

/** @param {SettingChange} change @param {Kind[]} kinds */
export function settingWords({ setting, from, to }, kinds) {
  const [section, ...path] = setting.split('.');
  const kind = kinds.find((each) => each.kind === section);
  const { labels, standard } = describe(path, kind?.settingsSchema, kind?.defaults);
  const usual = standard === undefined || standard === null ? 'the default' : `the default (${valueWords(standard)})`;
  const [before, after] = [from, to].map((value) => (value === null ? usual : valueWords(value)));
  return `${[kindTitle(section), ...labels].join(' › ')}: from ${before} to ${after}`;
}

// One setting as a field: its label, unit, input, help and default.
import { el, select } from '../dom.js';
import { capital } from '../words.js';

/**
 * @typedef {object} Field
 * @property {string[]} path
 * @property {Json | undefined} standard its default
 * @property {HTMLElement} element
 * @property {() => boolean} isEdited
 * @property {() => Json | undefined} value
 * @property {() => void} markSaved
 */

/**
 * @typedef {object} Editor
 * @property {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} input
 * @property {string} [hint]
 * @property {(value: Json) => string} write
 * @property {(text: string) => Json} read
 */

/** For a kind that gives no label: minLengthMm is "Min length mm". @param {string} name */
export const labelOf = (name) => capital(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** @param {string} text */
export function parseNumber(text) {
  const value = Number(text.replace('−', '-'));
  if (!text.trim() || !Number.isFinite(value))
    throw new SyntaxError(`"${text}" is no number. Use a point for decimals`);
  if (/^-?\d+$/.test(text) && !Number.isSafeInteger(value)) throw new SyntaxError(`${text} has too many digits`);
  return value;
}

/**
 * How a value is typed, shown and read back.
 *
 * @param {Schema} schema @param {Json | undefined} standard
 * @returns {Editor}
 */
function editorOf(schema, standard) {
  if (typeof standard === 'boolean')
    return {
      input: select(['no', 'yes'], ''),
      write: (value) => (value ? 'yes' : 'no'),
      read: (text) => text === 'yes',
    };
  if (typeof standard === 'number')
    return { input: el('input', { spellcheck: 'false' }), write: String, read: parseNumber };
  if (typeof standard === 'string')
    return { input: schema.enum ? select(schema.enum, '') : el('input', {}), write: String, read: (text) => text };
  /** @param {string} separator */
  const joined = (separator) => (/** @type {Json} */ list) => /** @type {Json[]} */ (list).join(separator);
  if (schema.items?.type === 'number' || schema.items?.type === 'integer')
    return {
      input: el('input', { spellcheck: 'false' }),
      hint: 'Put spaces between them.',
      write: joined(' '),
      read: (text) =>
        text
          .split(/[,;]?\s+/)
          .filter(Boolean)
          .map(parseNumber),
    };
  if (schema.items?.type === 'string')
    return {
      input: el('textarea', { rows: '2' }),
      hint: 'One on each line.',
      write: joined('\n'),
      read: (text) =>
        text
          .split('\n')
          .map((line) => line.trim())
          .filter(Boolean),
    };
  return {
    input: el('textarea', { rows: '2', spellcheck: 'false' }),
    hint: 'As JSON.',
    write: (value) => JSON.stringify(value),
    read: (text) => JSON.parse(text),
  };
}

/**
 * An empty field means the default, and gives no value.
 *
 * @param {string[]} path
 * @param {Schema} schema
 * @param {Json | undefined} standard
 * @param {Json | undefined} stored
 * @returns {Field}
 */
export function fieldOf(path, schema, standard, stored) {
  const { input, hint, write, read } = editorOf(schema, standard);
  const name = path.join('.');
  const label = schema.title ?? labelOf(path[path.length - 1]);
  const usual = standard === undefined ? '' : write(standard);
  let saved = (input.value = stored === undefined ? usual : write(stored));
  Object.assign(input, { name, id: name });
  input.setAttribute('aria-describedby', `${name}-help`);
  const shownDefault = ['', '[]', '{}'].includes(usual) ? 'none' : usual.length > 60 ? `${usual.slice(0, 58)}…` : usual;
  const element = el(
    'div',
    { class: 'field' },
    el('label', { for: name, title: name }, label, schema['x-unit'] && ` (${schema['x-unit']})`),
    input,
    el(
      'small',
      { id: `${name}-help` },
      [schema.description, hint, `Default: ${shownDefault}.`].filter(Boolean).join(' '),
    ),
  );
  const mark = () => element.classList.toggle('changed', input.value !== usual);
  input.addEventListener('input', mark);
  mark();
  const value = () => {
    try {
      return input.value.trim() ? read(input.value.trim()) : undefined;
    } catch (error) {
      element.closest('details')?.setAttribute('open', '');
      input.focus();
      throw new SyntaxError(`${label}: ${/** @type {Error} */ (error).message}`, { cause: error });
    }
  };
  return {
    path,
    standard,
    element,
    value,
    isEdited: () => input.value !== saved,
    markSaved: () => (saved = input.value),
  };
}

// One setting as a field: its label, unit, input, help and default.
import { button, el, select } from '../dom.js';
import { capital, sentence } from '../words.js';
import { same } from './settings-merge.js';

/**
 * @typedef {object} Field
 * @property {string[]} path
 * @property {string} label
 * @property {HTMLElement} element
 * @property {() => boolean} isEdited
 * @property {() => boolean} isAsking whether the user has yet to choose between their edit and someone else's
 * @property {() => import('./settings-merge.js').Edit | undefined} edit or, if the text cannot be read, shows why
 * @property {(stored: Json | undefined) => boolean} follow takes the stored value, and tells whether it is a new one
 * @property {(stored: Json | undefined) => void} markSaved
 * @property {() => void} useDefault
 * @property {(reason: string) => void} refuse
 * @property {() => void} reveal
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

/** @param {string} text */
function parseWholeNumber(text) {
  const value = parseNumber(text);
  if (!Number.isSafeInteger(value)) throw new SyntaxError(`"${text}" is no whole number`);
  return value;
}

/** @param {string} text */
export function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new SyntaxError('this cannot be read. Check its brackets and commas, and put names in "double quotes"', {
      cause: error,
    });
  }
}

/** @param {string} text a field's */
function shortened(text) {
  const line = text.replaceAll('\n', ', ');
  return ['', '[]', '{}'].includes(line) ? 'none' : line.length > 60 ? `${line.slice(0, 58)}…` : line;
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
    return {
      input: el('input', { spellcheck: 'false' }),
      write: (value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)),
      read: schema.type === 'integer' ? parseWholeNumber : parseNumber,
    };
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
    read: parseJson,
  };
}

/**
 * An empty field means the default, and gives no value. The field's own buttons send an input event, as typing does.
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
  /** @param {Json | undefined} value */
  const textOf = (value) => ((value ?? standard ?? null) === null ? '' : write(value ?? standard ?? null));
  const typed = () => (input.value.trim() ? read(input.value.trim()) : undefined);
  /** Text that cannot be read is no value. @param {Json | undefined} value */
  const holds = (value) => {
    try {
      return input.value === textOf(value) || same(typed(), value, standard);
    } catch {
      return false;
    }
  };
  /** @param {Json | undefined} value */
  const put = (value) => {
    input.value = textOf(value);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };

  // The stored value that the user's text is a change to. It differs from the latest only while the field is asking.
  let base = stored;
  let latest = stored;
  const isAsking = () => !same(base, latest, standard);
  /** @param {boolean} theirs */
  const choose = (theirs) => {
    base = latest;
    if (theirs) put(latest);
    else input.dispatchEvent(new Event('input', { bubbles: true }));
    input.focus();
  };

  const refusal = el('p', { class: 'doubt', id: `${name}-refusal` });
  const theirValue = el('span', { id: `${name}-theirs` });
  const question = el(
    'p',
    { class: 'doubt actions' },
    theirValue,
    button('Keep mine', () => choose(false)),
    button('Use theirs', () => choose(true)),
  );
  const toDefault = button('Use the default', () => {
    put(undefined);
    input.focus();
  });
  const element = el(
    'div',
    { class: 'field' },
    el('label', { for: name, title: name }, label, schema['x-unit'] && ` (${schema['x-unit']})`),
    input,
    refusal,
    question,
    el(
      'small',
      { id: `${name}-help` },
      [schema.description, hint, `Default: ${shortened(textOf(undefined))}.`].filter(Boolean).join(' '),
    ),
    toDefault,
  );
  /** @param {string} reason empty for none */
  const refuse = (reason) => {
    refusal.textContent = reason && sentence(reason);
    input.ariaInvalid = reason ? 'true' : null;
  };
  const mark = () => {
    if (holds(latest)) base = latest;
    toDefault.hidden = !element.classList.toggle('changed', !holds(undefined));
    question.hidden = !isAsking();
    theirValue.textContent = isAsking() ? `Someone else has changed this to ${shortened(textOf(latest))}.` : '';
  };
  Object.assign(input, { name, id: name, value: textOf(stored) });
  input.setAttribute('aria-describedby', `${name}-refusal ${name}-theirs ${name}-help`);
  input.addEventListener('input', () => {
    refuse('');
    mark();
  });
  mark();
  return {
    path,
    label,
    element,
    isAsking,
    refuse,
    isEdited: () => isAsking() || !holds(base),
    useDefault: () => put(undefined),
    edit() {
      try {
        return { path, standard, from: base, to: typed() };
      } catch (error) {
        refuse(`${label}: ${/** @type {Error} */ (error).message}`);
        return undefined;
      }
    },
    follow(value) {
      if (same(value, latest, standard)) return false;
      if (!isAsking() && holds(base)) {
        input.value = textOf(value);
        refuse('');
      }
      latest = value;
      mark();
      return true;
    },
    markSaved(value) {
      base = latest = value;
      mark();
    },
    reveal() {
      element.closest('details')?.setAttribute('open', '');
      input.focus({ preventScroll: true });
      element.scrollIntoView({ block: 'center' });
    },
  };
}

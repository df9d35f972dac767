// Makes elements. Text is only ever added as text, so no name can become markup.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Child | Child[])} children
 */
export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  children.flat().forEach((child) => child && element.append(child));
  return element;
}

/** @param {string} label @param {() => void} action @param {Record<string, string>} attributes */
export function button(label, action, attributes = {}) {
  const element = el('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', action);
  return element;
}

/** @param {string[]} options @param {string} chosen @param {Record<string, string>} attributes */
export function select(options, chosen, attributes = {}) {
  const element = el(
    'select',
    attributes,
    options.map((option) => el('option', { value: option }, option)),
  );
  element.value = chosen;
  return element;
}

/** @param {string} name @param {string} type @param {string} content */
export function download(name, type, content) {
  const url = URL.createObjectURL(new Blob([content], { type }));
  el('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

/** @param {Element | null} element */
const identityOf = (element) =>
  element && [element.tagName, ...['href', 'aria-label', 'name'].map((name) => element.getAttribute(name))].join();

/**
 * Replaces what an element holds, and keeps the reader's focus and what they have unfolded.
 *
 * @param {Element} place
 * @param {...(Child | Child[])} children
 */
export function redraw(place, ...children) {
  const controls = () => [...place.querySelectorAll('a, button, select, summary, [tabindex]')];
  const focused = place.contains(document.activeElement) ? document.activeElement : null;
  const alike = () => controls().filter((each) => identityOf(each) === identityOf(focused));
  const position = focused ? alike().indexOf(focused) : -1;
  const unfolded = [...place.querySelectorAll('details')].map(({ open }) => open);
  place.replaceChildren(...el('div', {}, ...children).childNodes);
  const folds = place.querySelectorAll('details');
  if (folds.length === unfolded.length) folds.forEach((fold, i) => (fold.open = unfolded[i]));
  if (focused) /** @type {HTMLElement | undefined} */ (alike()[position])?.focus({ preventScroll: true });
}

/** A part of a view that is drawn again only when its data have changed. @param {HTMLElement} element */
export function region(element = el('div', {})) {
  let drawn = '';
  /** @param {unknown} data @param {() => Child | Child[]} draw */
  const show = (data, draw) => {
    const wanted = JSON.stringify(data);
    if (wanted !== drawn) redraw(element, draw());
    drawn = wanted;
  };
  return { element, show };
}

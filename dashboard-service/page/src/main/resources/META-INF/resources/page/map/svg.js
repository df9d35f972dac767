// Makes the shapes of a map. Their colours are attributes, so that a saved map needs no style sheet.

export const INK = '#1a2229';
export const PAPER = '#ffffff';

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string | Node[])} children
 */
export function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) =>
    element.setAttribute(name, typeof value === 'number' ? String(Number(value.toFixed(2))) : value),
  );
  children.flat().forEach((child) => element.append(child));
  return element;
}

/**
 * Text with a rim, so that it can be read over anything.
 *
 * @param {string} text
 * @param {number[]} at
 * @param {Record<string, string | number>} attributes
 */
export const label = (text, [x, y], attributes = {}) =>
  shape(
    'text',
    {
      x,
      y,
      fill: INK,
      stroke: PAPER,
      'stroke-width': 2.5,
      'stroke-linejoin': 'round',
      'paint-order': 'stroke',
      ...attributes,
    },
    text,
  );

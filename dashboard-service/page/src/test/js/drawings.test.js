import assert from 'node:assert/strict';
import { test } from 'node:test';
import { densified, fitted } from '#page/map/projection.js';
import { lengthChart } from '#page/survey/drawings.js';

const ACROSS_THE_DATE_LINE = [
  { latitude: -65, longitude: 179 },
  { latitude: -66, longitude: -179 },
];

test('a map across the date line has north up and east to the right', () => {
  const [northWest, southEast] = ACROSS_THE_DATE_LINE.map(fitted(ACROSS_THE_DATE_LINE, 400, 400).place);
  assert.ok(0 < northWest[0] && northWest[0] < southEast[0] && southEast[0] < 400);
  assert.ok(0 < northWest[1] && northWest[1] < southEast[1] && southEast[1] < 400);
});

test('a minute of latitude is a nautical mile on the scale bar', () => {
  const { place, middle, pixelsPerNmi } = fitted(ACROSS_THE_DATE_LINE, 400, 400);
  const pixels = place(middle)[1] - place({ ...middle, latitude: middle.latitude + 1 / 60 })[1];
  assert.ok(Math.abs(pixels / pixelsPerNmi - 1) < 0.002);
});

test('an edge takes the short way across the date line', () => {
  assert.deepEqual(densified(ACROSS_THE_DATE_LINE).at(-1), { latitude: -66, longitude: 181 });
});

test('lengths in 2 mm classes are drawn in those classes, as shares per mm', () => {
  const [{ points }] = lengthChart('', [
    {
      name: '',
      krill: [
        [30, 1],
        [32, 2],
        [34, 1],
        [38, 1],
      ],
    },
  ]).series;
  assert.deepEqual(points, [
    [28, 0],
    [30, 10],
    [32, 20],
    [34, 10],
    [36, 0],
    [38, 10],
    [40, 0],
  ]);
});

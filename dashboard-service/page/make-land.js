// Writes the map's coastline, from Natural Earth by way of the package world-atlas. Run it with: npm run land
import { readFileSync, writeFileSync } from 'node:fs';
import { feature } from 'topojson-client';

const FINE_SOUTH_OF = -45;
const TARGET = 'src/main/resources/META-INF/resources/page/map/land.json';

/** @param {string} scale @returns {number[][][]} */
function ringsAt(scale) {
  const world = JSON.parse(readFileSync(`node_modules/world-atlas/land-${scale}.json`, 'utf8'));
  return feature(world, world.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
}

/** @param {number[][]} ring */
const isSouthern = (ring) => ring.every(([, latitude]) => latitude < FINE_SOUTH_OF);

/** Its step in degrees, and then each point as whole steps east and north of the last. @param {number[][]} ring @param {number} step */
function packed(ring, step) {
  let [east, north] = [0, 0];
  // Antarctica is closed through the pole for flat maps, which would draw a seam.
  const moves = ring
    .filter(([, latitude]) => latitude > -86)
    .flatMap(([longitude, latitude]) => {
      const move = [Math.round(longitude / step) - east, Math.round(latitude / step) - north];
      [east, north] = [east + move[0], north + move[1]];
      return move[0] || move[1] ? move : [];
    });
  return [step, ...moves];
}

const rings = [
  ...ringsAt('10m')
    .filter(isSouthern)
    .map((ring) => packed(ring, 0.004)),
  ...ringsAt('50m')
    .filter((ring) => !isSouthern(ring))
    .map((ring) => packed(ring, 0.025)),
];
const source = 'Natural Earth (public domain): land at 1:10m south of 45° S, and at 1:50m elsewhere';
writeFileSync(TARGET, `${JSON.stringify({ source, rings: rings.filter((ring) => ring.length > 6) })}\n`);

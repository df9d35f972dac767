// The coastline, which the page asks its own server for, and which the report holds.

/** @type {Promise<Position[][]> | undefined} */
let rings;

/** @param {number[]} ring a step in degrees, and then each point as steps east and north of the last */
function unpacked([step, ...moves]) {
  let [east, north] = [0, 0];
  return Array.from({ length: moves.length / 2 }, (_, i) => {
    [east, north] = [east + moves[2 * i], north + moves[2 * i + 1]];
    return { longitude: east * step, latitude: north * step };
  });
}

/** @returns {Promise<{rings: number[][]}>} */
async function read() {
  const held = document.getElementById('land')?.textContent;
  return held ? JSON.parse(held) : (await fetch('page/map/land.json')).json();
}

export const land = () =>
  (rings ??= read().then(
    (packed) => packed.rings.map(unpacked),
    (error) => {
      rings = undefined;
      throw error;
    },
  ));

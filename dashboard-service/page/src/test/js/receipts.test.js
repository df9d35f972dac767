import assert from 'node:assert/strict';
import { test } from 'node:test';
import { updateWords } from '#page/forms/receipts.js';

test('a receipt tells of withdrawn and held-back records if there are any', () => {
  const update = { added: 1200, replaced: 0, unchanged: 5, withdrawn: 0, heldBack: 0 };
  assert.equal(updateWords(update), '1,200 new, 0 replaced, 5 unchanged');
  assert.equal(
    updateWords({ ...update, withdrawn: 40, heldBack: 1 }),
    '1,200 new, 0 replaced, 5 unchanged, 40 withdrawn, 1 held back (kept, but not counted)',
  );
});

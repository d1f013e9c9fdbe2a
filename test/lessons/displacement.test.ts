import { expect, test } from 'vitest';
import { experiment, matrix } from '../../src/lessons/cells.ts';
import { cells } from '../../src/lessons/pivoting/displacement.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';

const evaluated = (drafts) => evaluateNotebook(makeNotebook('', drafts));

test('the scenes on displacement evaluate without a mistake', async () => {
  const outputs = await evaluated(cells);
  expect(outputs.flatMap((output) => output.failure ?? [])).toEqual([]);
  expect(outputs.flatMap((output) => Object.values(output.quotes ?? {}))).not.toContain('–');
});

test('the cascade takes complex data, and is exact without rounding', async () => {
  const [{ figures }] = await evaluated([
    experiment('cascade', { zeros: '1+2i, 2, 3', arithmetic: 'exact' }),
  ]);
  expect(figures[1].rows.map((row) => row.at(-1))).toEqual(['0', '0']);
});

test.each([
  ['cascade', { z: '-2' }, 'z is pole 2'],
  ['cascade', { zeros: '5, -1, 6' }, 'Entry 2 of the zeros equals entry 1 of the poles'],
  ['cascade', { psi: 'hilb(2)' }, 'ψ must be 3 × 3'],
  ['generator-growth', { G: 'hilb(17)' }, 'past the limit of 16'],
  ['generator-growth', { G: 'N', B: 'N' }, 'is singular'],
  ['displacement-rank', { matrix: 'hilb(25)' }, 'past the limit of 24'],
])('%s refuses %o', async (id, parameters, words) => {
  const outputs = await evaluated([matrix('N', 'dense', { rows: '0, 1\n0, 0' }), experiment(id, parameters)]);
  expect(outputs[1].failure.message).toContain(words);
});

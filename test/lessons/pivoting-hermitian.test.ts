import { describe, expect, test } from 'vitest';
import { experiment } from '../../src/lessons/cells.ts';
import { cells } from '../../src/lessons/pivoting/hermitian.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';

test('the Hermitian scenes evaluate, and show what their text says', async () => {
  const outputs = await evaluateNotebook(makeNotebook('', cells));
  expect(outputs.flatMap((output) => output.failure ?? [])).toEqual([]);
  const quotes = Object.assign({}, ...outputs.map((output) => output.quotes));
  expect(quotes['Rsolved[2].forward'] / quotes['Rsolved[3].forward']).toBeGreaterThan(1000);
  expect(quotes['Ssolved[2].backward'] / quotes['Ssolved[3].backward']).toBeGreaterThan(100);
});

describe('interpolation of your own data', () => {
  const run = async (id, parameters) =>
    (await evaluateNotebook(makeNotebook('', [experiment(id, parameters)])))[0];

  test('matches the closed form for a single pole', async () => {
    // For the residue c at −1, (6.11) gives F(0) = 4c/(4 + c²).
    const { figures } = await run('nehari', {
      count: '1',
      points: '-1',
      gamma: '1',
      w: '1',
      at: '0',
      arithmetic: 'exact',
    });
    expect(figures[1].rows.map((row) => row[3])).toEqual(Array(4).fill('0.8'));
  });

  test.each([
    ['nehari', { count: '3', gamma: '20', w: '1', rows: '2', columns: '3' }],
    ['nevanlinna-pick', { v: '1.2/(3/2 + I*(i - 3))' }],
  ])('%s says when there is no solution, and keeps below 1 on the axis', async (id, parameters) => {
    const [plot] = (await run(id, parameters)).figures;
    expect(plot.notes[0]).toMatch('no solution');
    expect(Math.max(...plot.series[0].y)).toBeLessThan(1);
  });

  test.each([
    ['nehari', { points: 'i - 3' }, 'input', 'Pole 3 is 0'],
    ['nehari', { count: '2', gamma: '1, 2, 3' }, 'input', 'Columns γ'],
    ['nehari', { gamma: '1e6', arithmetic: 'fp16' }, 'input', 'too large for fp16'],
    ['nehari', { arithmetic: 'exact' }, 'limit', 'limit of 3'],
    ['nevanlinna-pick', { count: '2', points: '1', v: '1/2' }, 'singular', 'repeated'],
  ])('%s refuses %j', async (id, parameters, kind, words) => {
    expect((await run(id, parameters)).failure).toEqual({ kind, message: expect.stringContaining(words) });
  });
});

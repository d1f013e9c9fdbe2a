import { expect, test } from 'vitest';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { measured } from '../../src/experiments/measuring.ts';
import { NODE_CLAIMS } from '../../src/experiments/pivoting/node-claims.ts';
import { alternating, assessAll, hilbert } from '../../src/experiments/pivoting/node-examples.ts';
import { singularOf } from '../../src/experiments/pivoting/singular-sides.ts';
import { parseNumber } from '../../src/formats/number.ts';
import { experiment } from '../../src/lessons/cells.ts';
import { cells } from '../../src/lessons/pivoting/nodes.ts';
import { vandermonde } from '../../src/matrices/builders.ts';
import { toRows } from '../../src/matrices/matrix.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';
import { casesOf } from '../support/cases.ts';

test('the scenes on nodes evaluate without a mistake', async () => {
  const outputs = await evaluateNotebook(makeNotebook('', cells));
  const outcomes = outputs.flatMap(({ figures }) => figures.flatMap((figure) => figure.outcomes ?? []));
  expect([...outputs, ...outcomes].flatMap(({ failure }) => failure ?? [])).toEqual([]);
  expect(outputs.flatMap((output) => Object.values(output.quotes ?? {}))).not.toContain('–');
});

test.each(casesOf('cm323-01-pivoting').filter(({ task }) => task === 'vandermonde-cond2'))(
  '$id',
  ({ input, expect: { cond2 } }) => {
    const [outcome] = assessAll(alternating(vandermonde(input.nodes.map(parseNumber))), [
      { method: 'bjorck-pereyra', arithmetic: 'fp64' },
    ]);
    expect(Math.abs(measured(outcome, 'condition') / Number(cond2) - 1)).toBeLessThan(1e-3);
  },
);

test('the singular vectors of a Hilbert matrix are its eigenvectors', () => {
  const H = hilbert(8);
  const { F, values, vectors } = singularOf(H);
  const D = createArithmetic('fp64');
  const rows = toRows(H, F.fromExact);
  vectors.forEach((u, k) =>
    rows.forEach((row, i) => {
      const image = row.reduce((sum, entry, j) => F.add(sum, F.mul(entry, u[j])), F.zero);
      expect(D.fromExact(F.toExact(F.div(image, u[i]))) / values[k]).toBeCloseTo(1, 13);
    }),
  );
  expect(values).toEqual(values.toSorted((a, b) => b - a));
});

test.each([
  ['divided-differences', { nodes: '1' }, 'Nodes 1 and 2 of x are equal'],
  ['divided-differences', { count: '151' }, 'limit of 150'],
  ['divided-differences', { nodes: '1e50*i' }, 'Node 1 of x is too large for fp32'],
  ['rational-divided-differences', { nodes: 'i', poles: '2*i' }, 'Node 2 of x equals node 1 of y'],
  ['singular-right-sides', { matrix: 'hilb(4)' }, 'no singular vector 16'],
  ['singular-right-sides', { matrix: 'hilb(21)' }, 'limit of 20'],
  ['singular-right-sides', { matrix: 'minij(16)' }, 'needs a Cauchy matrix'],
])('%s refuses %j', async (id, parameters, words) => {
  const [{ failure }] = await evaluateNotebook(makeNotebook('', [experiment(id, parameters)]));
  expect(failure.message).toContain(words);
});

test('table-12-true', () => {
  const { condInf } = casesOf('cm323-01-pivoting').find(({ id }) => id === 'table-12-true').expect;
  const claims = [...NODE_CLAIMS.find(({ name }) => name === 'conditionTable')(false)];
  expect(claims.map(({ ours }, k) => Math.abs(ours / Number(condInf[k]) - 1) < 0.01)).toEqual(
    condInf.map(() => true),
  );
});

import { seededRandom } from '../src/arithmetic/random.ts';
import { bandShape, get, tabulate, transposed } from '../src/matrices/matrix.ts';
import { extendedRatio } from '../src/solvers/tridiagonal-inverse/extended-ratio.ts';
import { assertClose, F } from './dense.js';
import { raceNative } from './lapack-peer.js';

const ORDER = 2000;

export default function tridiagonalInverse() {
  // The inverse decays too slowly to reach the subnormal numbers, which would slow the peer down.
  const random = seededRandom(1);
  const A = tabulate(F, bandShape(ORDER, 1, 1), (i, j) => (i === j ? 2.04 : -1.01) + 0.02 * random());
  const diagonals = [-1, 0, 1].map((offset) =>
    Float64Array.from({ length: ORDER }, (_, k) => {
      const [i, j] = [k + Math.max(0, -offset), k + Math.max(0, offset)];
      return Math.max(i, j) < ORDER ? get(A, i, j) : 0;
    }),
  );
  const ours = () => extendedRatio.invert(F, A, { options: {} });
  const { answer, ...times } = raceNative(['dgtsv', ORDER], diagonals, ours);
  assertClose(transposed(F, ours()).data, answer, 1e-12);
  return { peer: 'native dgtsv on the identity', target: 4, ...times };
}

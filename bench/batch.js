import {
  batchProblem,
  BY_SYSTEM,
  contestant,
  ORDER,
  ourContestants,
  timedRuns,
  timesOf,
} from './batch-problem.js';
import { timings } from './timing.js';

/** The plain loop at its best: one factorisation, no division in a sweep, the last unknown in a variable. */
function plainThomas({ a, b, c }, d) {
  const n = ORDER;
  const [reciprocals, cHat] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    reciprocals[i] = 1 / (i > 0 ? b[i] - a[i] * cHat[i - 1] : b[0]);
    cHat[i] = c[i] * reciprocals[i];
  }
  for (let start = 0; start < d.length; start += n) {
    let x = (d[start] *= reciprocals[0]);
    for (let i = 1; i < n; i++) d[start + i] = x = (d[start + i] - a[i] * x) * reciprocals[i];
    for (let i = n - 2; i >= 0; i--) d[start + i] = x = d[start + i] - cHat[i] * x;
  }
}

/** The same with the paper's division by the pivot, which lengthens the chain from one unknown to the next. */
function dividingThomas({ a, b, c }, d) {
  const n = ORDER;
  const [pivots, cHat] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    pivots[i] = i > 0 ? b[i] - a[i] * cHat[i - 1] : b[0];
    cHat[i] = c[i] / pivots[i];
  }
  for (let start = 0; start < d.length; start += n) {
    let x = (d[start] /= pivots[0]);
    for (let i = 1; i < n; i++) d[start + i] = x = (d[start + i] - a[i] * x) / pivots[i];
    for (let i = n - 2; i >= 0; i--) d[start + i] = x = d[start + i] - cHat[i] * x;
  }
}

export default function batch() {
  const problem = batchProblem();
  const data = new Float64Array(problem.sides.length);
  const loops = [plainThomas, dividingThomas].map((loop) =>
    contestant(problem, { who: loop.name, data, place: BY_SYSTEM, solve: () => loop(problem, data) }),
  );
  const [peer, dividing, tiled, resident, copied, moved] = timesOf([
    ...loops,
    ...ourContestants(problem),
    // No solver: it moves the data by one cache line, and so shows what crossing memory once costs.
    () => timedRuns(data, problem.sides, () => data.copyWithin(0, 8)),
  ]);
  return {
    peer: 'a plain JavaScript Thomas loop, system after system',
    target: 10,
    ...timings(peer, tiled),
    asOneBlock: timings(peer, resident),
    fromOrdinaryArray: timings(peer, copied),
    merelyMovingTheData: timings(peer, moved),
    againstDividingLoop: timings(dividing, tiled),
  };
}

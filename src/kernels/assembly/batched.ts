// The batched sweeps, each on one strip of systems: in fp32 if `isSingle`, else in fp64.
import { advance, Scheme } from './batched/cahn-hilliard';
import { PentaFactors, sweepPenta, sweepPeriodicPenta } from './batched/pentadiagonal';
import { Strip } from './batched/strip';
import { sweepTiles } from './batched/tiles';
import { sweepPeriodicTri, sweepThomas, TriFactors } from './batched/tridiagonal';

export function thomas(isSingle: bool, factors: TriFactors, strip: Strip): void {
  if (isSingle) sweepThomas<f32>(factors, strip);
  else sweepThomas<f64>(factors, strip);
}

export function thomasTiles(factors: TriFactors, data: usize, n: usize, tiles: usize): u32 {
  return sweepTiles(factors, data, n, tiles);
}

export function periodicTri(isSingle: bool, factors: TriFactors, strip: Strip): void {
  if (isSingle) sweepPeriodicTri<f32>(factors, strip);
  else sweepPeriodicTri<f64>(factors, strip);
}

export function penta(isSingle: bool, factors: PentaFactors, strip: Strip): void {
  if (isSingle) sweepPenta<f32>(factors, strip, strip.data, strip.rows);
  else sweepPenta<f64>(factors, strip, strip.data, strip.rows);
}

export function periodicPenta(isSingle: bool, factors: PentaFactors, strip: Strip): void {
  if (isSingle) sweepPeriodicPenta<f32>(factors, strip, strip.data);
  else sweepPeriodicPenta<f64>(factors, strip, strip.data);
}

export function cahnHilliard(
  isSingle: bool,
  scheme: Scheme,
  strip: Strip,
  isIncrement: bool,
  upwind: i32,
  count: i32,
): void {
  if (isSingle) advance<f32>(scheme, strip, isIncrement, upwind, count);
  else advance<f64>(scheme, strip, isIncrement, upwind, count);
}

// The rounds, in WebAssembly. The state is at address 0, one word a lane. Each round reads one copy of it and
// writes the other, so a loop turn is two rounds, and every address is a constant. More unrolling gains nothing.
import { JOBS, STATE_SIZE } from '../../src/core/backend/kernel';
import { FIVE, rowInputs } from './round-plan';
import type { Target } from './targets';
import { bump, each, get, i32, int, locals, set, tee } from './wat';

/** `$permute(rounds)`: the last `rounds` rounds, on a state whose complemented lanes are inverted. */
export function permuteFunction(target: Target): string {
  const { type, schedule, states } = target;
  const { kept, earlyParity } = schedule;
  const names = [
    't',
    ...FIVE.flatMap((x) => [`b${x}`, `c${x}`, `d${x}`]),
    ...kept.flatMap((lane) => [`lane${lane}`, `next${lane}`]),
  ];
  // `$at` comes in as the number of rounds, and becomes the address of the round constant.
  return `(func $permute (param $at i32) ${locals(type, names)}
    (if (i32.eqz ${get('at')}) (then return))
    ${set('at', i32('sub', int(JOBS), i32('shl', get('at'), int(3))))}
    ${each(kept, (lane) => set(`lane${lane}`, load(target, 0, lane)))}
    ${earlyParity ? parities(target, 0) : ''}
    (block $even
      (block $odd
        (loop $turn
          ${round(target, 0, 1)}
          (br_if $odd ${i32('eq', bump('at', int(8)), int(JOBS))})
          ${round(target, 1, 0)}
          (br_if $turn ${i32('ne', bump('at', int(8)), int(JOBS))}))
        (br $even))
      (memory.copy ${int(0)} ${int(states * STATE_SIZE)} ${int(states * STATE_SIZE)}))
    ${each(kept, (lane) => store(target, 0, lane, get(`lane${lane}`)))})`;
}

/** Switches the state between its true form and the form that `$permute` works on. */
export function complementLanes(target: Target): string {
  const invert = (lane: number): string => `(i64.xor ${load(target, 0, lane)} (i64.const -1))`;
  return each(target.complemented, (lane) => store(target, 0, lane, invert(lane)));
}

function round(target: Target, from: number, to: number): string {
  const { kept, earlyParity, rows, columns } = target.schedule;
  const thetaEffect = (x: number): string =>
    xor(target, get(`c${(x + 4) % 5}`), target.rotate(get(`c${(x + 1) % 5}`), 1));
  return `${earlyParity ? '' : parities(target, from)}
    ${each(columns, (x) => set(`d${x}`, thetaEffect(x)))}
    ${each(rows, (y) => row(target, from, to, y))}
    ${each(kept, (lane) => set(`lane${lane}`, get(`next${lane}`)))}`;
}

function parities(target: Target, copy: number): string {
  const { rows, columns } = target.schedule;
  return each(columns, (x) => set(`c${x}`, xor(target, ...rows.map((y) => read(target, copy, x + 5 * y)))));
}

function row(target: Target, from: number, to: number, y: number): string {
  const { kept, earlyParity, rows, inputs, outputs } = target.schedule;
  const input = (x: number): string => {
    const { lane, rotation } = rowInputs(y)[x];
    const mixed = xor(target, read(target, from, lane), get(`d${lane % 5}`));
    return set(`b${x}`, rotation === 0 ? mixed : target.rotate(mixed, rotation));
  };
  const output = (x: number): string => {
    const lane = x + 5 * y;
    const write = (value: string): string =>
      kept.includes(lane) ? set(`next${lane}`, value) : store(target, to, lane, value);
    const value =
      lane === 0 ? xor(target, target.chi(x, y), target.broadcast(0, get('at'))) : target.chi(x, y);
    if (!earlyParity) return write(value);
    if (y === rows[0]) return write(tee(`c${x}`, value));
    return `${write(tee('t', value))} ${set(`c${x}`, xor(target, get(`c${x}`), get('t')))}`;
  };
  return `${each(inputs, input)}\n${each(outputs, output)}`;
}

function read(target: Target, copy: number, lane: number): string {
  return target.schedule.kept.includes(lane) ? get(`lane${lane}`) : load(target, copy, lane);
}

function load({ type, states }: Target, copy: number, lane: number): string {
  return `(${type}.load offset=${states * (copy * STATE_SIZE + 8 * lane)} ${int(0)})`;
}

function store({ type, states }: Target, copy: number, lane: number, value: string): string {
  return `(${type}.store offset=${states * (copy * STATE_SIZE + 8 * lane)} ${int(0)} ${value})`;
}

function xor({ type }: Target, ...values: readonly string[]): string {
  return values.reduce((left, right) => `(${type}.xor ${left} ${right})`);
}

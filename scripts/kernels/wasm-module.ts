// The job runner of src/core/backend/kernel.ts, in WebAssembly, for any number of states at once. Each state has a
// slot, which takes the next job as soon as its own is done, so jobs of unequal length leave no slot idle.
//
// Secrets live in i64 and v128 values alone, and nothing turns those into the i32 that a branch or an address
// needs. A test holds the module to that.
import * as K from '../../src/core/backend/kernel';
import type { Target } from './targets';
import { complementLanes, permuteFunction } from './wasm-permutation';
import { bump, each, get, i32, int, locals, set, tee } from './wat';

const field = (job: string, offset: number): string => `(i32.load offset=${offset} ${get(job)})`;
const setField = (job: string, offset: number, value: string): string =>
  `(i32.store offset=${offset} ${get(job)} ${value})`;
const increase = (name: string, by: string): string => set(name, i32('add', get(name), by));

/** Moves a job's input or output on by `count` bytes. */
const consume = (job: string, address: number, length: number, count: string): string => `
  ${setField(job, address, i32('add', field(job, address), count))}
  ${setField(job, length, i32('sub', field(job, length), count))}`;

/** The text of a whole kernel module. */
export function wasmModule(target: Target): string {
  const pages = K.MEMORY_SIZE / 65536;
  return `(module
    (memory (export "memory") ${pages} ${pages})
    (global $next (mut i32) ${int(0)})
    (global $end (mut i32) ${int(0)})
    ${permuteFunction(target)}
    ${advanceFunction(target)}
    ${runFunction(target)})`;
}

/** The address of byte `offset` of the state in `$slot`, which is the slot's byte offset within a word. */
function stateAddress({ states }: Target, offset: string): string {
  if (states === 1) return offset;
  const earlierLanes = new Array<string>(states - 1).fill(i32('and', offset, int(-8)));
  return i32('add', ...earlierLanes, offset, get('slot'));
}

/** Runs `step` for each 64-bit lane of the slot's state at `$at`, with `$p` moving along a plain state. */
function eachLane({ states }: Target, step: string): string {
  return `${set('at', get('slot'))}
    (loop $lanes
      ${step}
      ${increase('p', int(8))}
      (br_if $lanes ${i32('lt_u', bump('at', int(8 * states)), int(states * K.STATE_SIZE))}))`;
}

/**
 * Moves as much of a job's input or output as the block has room for. `step` moves 8 bytes or 1 between the
 * state at `$at` and the data at `$p`.
 */
function transfer(target: Target, address: number, length: number, step: (size: '' | '8') => string): string {
  const room = tee('at', i32('sub', get('rate'), get('offset')));
  const left = tee('count', field('job', length));
  const isRagged = i32('or', i32('and', get('offset'), int(7)), i32('lt_u', get('count'), int(8)));
  const moved = `(if (result i32) ${isRagged} (then ${step('8')} ${int(1)}) (else ${step('')} ${int(8)}))`;
  // The module has no bytes to spare for more locals, so `$at` is also the room, and then the size of a step.
  return `${set('p', field('job', address))}
    ${set('count', `(select ${room} ${left} ${i32('lt_u', get('at'), get('count'))})`)}
    ${consume('job', address, length, get('count'))}
    (block $moved (loop $move
      (br_if $moved (i32.eqz ${get('count')}))
      ${set('at', stateAddress(target, get('offset')))}
      ${set('p', i32('add', tee('at', moved), get('p')))}
      ${increase('offset', get('at'))}
      ${set('count', i32('sub', get('count'), get('at')))}
      (br $move)))`;
}

const loadData = (size: '' | '8', address: string): string => `(i64.load${size && '8_u'} ${address})`;
const addByte = (address: string, value: string): string =>
  `(i64.store8 ${tee('at', address)} (i64.xor ${loadData('8', get('at'))} ${value}))`;

/**
 * `$advance(job, slot)`: works on the slot's job, and on further jobs, until its state must be permuted.
 * Returns the job that waits for that, or 0 if none is left.
 */
function advanceFunction(target: Target): string {
  const absorb = (size: '' | '8'): string =>
    `(i64.store${size} ${get('at')} (i64.xor ${loadData(size, get('at'))} ${loadData(size, get('p'))}))`;
  const squeeze = (size: '' | '8'): string => `(i64.store${size} ${get('p')} ${loadData(size, get('at'))})`;
  return `(func $advance (param $job i32) (param $slot i32) (result i32)
    ${locals('i32', ['rate', 'offset', 'count', 'at', 'p'])}
    (block $wait (loop $jobs
      (if (i32.eqz ${get('job')}) (then
        (if ${i32('eq', tee('job', '(global.get $next)'), '(global.get $end)')} (then (return ${int(0)})))
        (global.set $next ${i32('add', get('job'), int(K.JOB_SIZE))})
        ${set('offset', field('job', K.OFFSET))}
        ${set('p', field('job', K.STATE))}
        ${eachLane(target, `(i64.store ${get('at')} (i64.load ${get('p')}))`)}))
      ${set('rate', field('job', K.RATE))}
      (if ${field('job', K.INPUT_LENGTH)} (then
        ${transfer(target, K.INPUT, K.INPUT_LENGTH, absorb)}
        (br_if $wait ${i32('eq', get('offset'), get('rate'))})))
      (if ${i32('ne', field('job', K.SUFFIX), int(K.NO_PADDING))} (then
        ${addByte(stateAddress(target, get('offset')), `(i64.load8_u offset=${K.SUFFIX} ${get('job')})`)}
        ${set('offset', i32('sub', get('rate'), int(1)))}
        ${addByte(stateAddress(target, get('offset')), '(i64.const 0x80)')}
        ${setField('job', K.SUFFIX, int(K.NO_PADDING))}
        (br $wait)))
      ${transfer(target, K.OUTPUT, K.OUTPUT_LENGTH, squeeze)}
      (br_if $wait ${field('job', K.OUTPUT_LENGTH)})
      ${setField('job', K.OFFSET, get('offset'))}
      (if ${tee('p', field('job', K.SAVE))} (then
        ${eachLane(target, `(i64.store ${get('p')} (i64.load ${get('at')}))`)}))
      ${set('job', int(0))}
      (br $jobs)))
    ${get('job')})`;
}

/** `run(count, rounds)`, the module's one export. */
function runFunction(target: Target): string {
  const { states, type } = target;
  const slots = Array.from({ length: states }, (_, slot) => slot);
  const job = (slot: number): string => `job${slot}`;
  const input = (slot: number): string => i32('add', get(`input${slot}`), get('p'));
  const hasUnfitRate = (slot: number): string =>
    slot === 0
      ? i32('and', tee('rate', field(job(0), K.RATE)), int(7))
      : i32('ne', field(job(slot), K.RATE), get('rate'));
  const takeBlock = (slot: number): string =>
    set(`input${slot}`, field(job(slot), K.INPUT)) + consume(job(slot), K.INPUT, K.INPUT_LENGTH, get('rate'));
  const advance = (slot: number): string =>
    tee(job(slot), `(call $advance ${get(job(slot))} ${int(8 * slot)})`);
  // While every slot has a whole block of the same whole lanes, blocks go in a word at a time.
  const lacksBlock = (slot: number): string => `
    (br_if $blocksDone (i32.eqz ${get(job(slot))}))
    (br_if $blocksDone ${hasUnfitRate(slot)})
    (br_if $blocksDone ${i32('lt_u', field(job(slot), K.INPUT_LENGTH), get('rate'))})`;
  return `(func (export "run") (param $count i32) (param $rounds i32)
    ${locals('i32', ['rate', 'at', 'p', ...slots.flatMap((slot) => [job(slot), `input${slot}`])])}
    (global.set $next ${int(K.JOBS)})
    (global.set $end ${i32('add', int(K.JOBS), i32('mul', get('count'), int(K.JOB_SIZE)))})
    (loop $work
      (if ${i32('or', ...slots.map(advance))} (then
        ${complementLanes(target)}
        (block $blocksDone (loop $blocks
          (call $permute ${get('rounds')})
          ${each(slots, lacksBlock)}
          ${each(slots, takeBlock)}
          ${set('p', int(0))}
          (loop $lanes
            (${type}.store ${tee('at', i32('mul', get('p'), int(states)))}
              (${type}.xor (${type}.load ${get('at')}) ${target.gather(slots.map(input))}))
            (br_if $lanes ${i32('ne', bump('p', int(8)), get('rate'))}))
          (br $blocks)))
        ${complementLanes(target)}
        (br $work))))
    (memory.fill ${int(0)} ${int(0)} ${int(2 * states * K.STATE_SIZE)}))`;
}

// The cases of STROBE, Merlin and the composed functions. Each is a little script, with answers along the way.
import { createHash } from 'node:crypto';
import type * as reference from 'keccak-sponge/reference';
import { decode, encode, patternOr } from './cases';

/** What the built package and the reference model have in common. */
export type Constructions = typeof reference;

/** A case, or one of its operations. Its fields depend on what it is. */
export type Fields = Readonly<Record<string, unknown>>;

/** Throws at the first wrong answer. Returns how many operations it could not reach. */
type Script = (api: Constructions, c: Fields) => number;

/** A byte string, which may be given as a pattern or a repetition. */
export function bytesIn(c: Fields, name: string): Uint8Array {
  const once = patternOr(c[`${name}Pattern`] as number | undefined, c[name] as string | undefined);
  const count = (c[`${name}Repeat`] as number | undefined) ?? 1;
  return new Uint8Array(count * once.length).map((_, i) => once[i % once.length]);
}

/** The number of bytes to ask for. */
export const lengthIn = (c: Fields): number =>
  (c.length as number | undefined) ?? decode(c.out as string).length;

/** The operations of a case, or another of its lists. */
export const listIn = (c: Fields, name = 'ops'): Fields[] => c[name] as Fields[];

/** Throws unless `output` is the one that `c` gives, in full or as its SHA3-256. */
function checkOutput(c: Fields, output: Uint8Array): void {
  const got = c.outHash === undefined ? encode(output) : createHash('sha3-256').update(output).digest('hex');
  const expected = c.outHash ?? c.out;
  if (got !== expected) throw new Error(`${c.op ?? 'the call'}: expected ${expected}, got ${got}`);
}

function checkRefused(code: string, call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if ((error as { code?: string }).code === `ERR_SPONGE_${code}`) return;
    throw error;
  }
  throw new Error(`expected ERR_SPONGE_${code}, got a result`);
}

/** Some published cases leave out an output along the way, on which a later one depends. */
export function answered<Value>(op: Fields, [next, output]: readonly [Value, Uint8Array]): Value {
  if ((op.out ?? op.outHash) !== undefined) checkOutput(op, output);
  return next;
}

const oneCall =
  (call: (api: Constructions, c: Fields) => Uint8Array): Script =>
  (api, c) => {
    if (c.error) checkRefused('RANGE', () => call(api, c));
    else checkOutput(c, call(api, c));
    return 0;
  };

type Strobe = ReturnType<Constructions['strobe']['start']>;

function strobeStep({ strobe }: Constructions, s: Strobe, op: Fields): Strobe {
  const [data, length] = [bytesIn(op, 'data'), op.length as number];
  const options = { meta: op.meta as boolean | undefined, more: op.more as boolean | undefined };
  const steps: Record<string, () => Strobe> = {
    AD: () => strobe.ad(s, data, options),
    KEY: () => strobe.key(s, data, options),
    PRF: () => answered(op, strobe.prf(s, length, options)),
    send_CLR: () => strobe.sendClr(s, data, options),
    recv_CLR: () => strobe.recvClr(s, data, options),
    send_ENC: () => answered(op, strobe.sendEnc(s, data, options)),
    recv_ENC: () => answered(op, strobe.recvEnc(s, data, options)),
    send_MAC: () => answered(op, strobe.sendMac(s, length, options)),
    recv_MAC: () => strobe.recvMac(s, data, data.length, options),
    RATCHET: () => strobe.ratchet(s, length, options),
  };
  return steps[op.op as string]();
}

const strobeAt =
  (strength: 128 | 256): Script =>
  (api, c) => {
    let s = api.strobe.start(bytesIn(c, 'protocol'), { strength });
    const ops = listIn(c);
    for (const [index, op] of ops.entries()) {
      const step = (): Strobe => strobeStep(api, s, op);
      const isShortTag = op.op === 'recv_MAC' && bytesIn(op, 'data').length < 8;
      if (isShortTag || op.ok === false) {
        checkRefused(isShortTag ? 'RANGE' : 'AUTH', step);
        return ops.length - index - 1;
      }
      if (op.error) checkRefused('PHASE', step);
      else s = step();
    }
    return 0;
  };

const merlinScript: Script = ({ merlin }, c) => {
  let t = merlin.start(bytesIn(c, 'label'));
  for (const op of listIn(c)) {
    const label = bytesIn(op, 'label');
    if (op.op === 'append') t = merlin.append(t, label, bytesIn(op, 'data'));
    else if (op.op === 'appendU64') t = merlin.appendU64(t, label, BigInt(op.value as string));
    else if (op.op === 'challenge') t = answered(op, merlin.challenge(t, label, lengthIn(op)));
    else if (op.op === 'rng') {
      const witnesses = listIn(op, 'witnesses').map(
        (w) => [bytesIn(w, 'label'), bytesIn(w, 'data')] as const,
      );
      let g = merlin.rng(t, { witnesses, entropy: bytesIn(op, 'entropy') });
      for (const draw of listIn(op, 'draws')) g = answered(draw, merlin.random(g, lengthIn(draw)));
    } else throw new Error(`unknown operation ${op.op}`);
  }
  return 0;
};

function scriptsAt(n: 128 | 256): [string, Script][] {
  return Object.entries({
    [`strobe${n}`]: strobeAt(n),
    [`expand-message-xof-shake${n}`]: oneCall((api, c) => {
      const options = { dst: bytesIn(c, 'dst'), securityBits: c.k as number };
      return api.expandMessageXof(api[`shake${n}`], bytesIn(c, 'msg'), lengthIn(c), options);
    }),
    [`kdf-onestep-kmac${n}`]: oneCall((api, c) => {
      const salt = c.salt === undefined ? undefined : bytesIn(c, 'salt');
      return api[`kdfKmac${n}`](bytesIn(c, 'secret'), bytesIn(c, 'info'), lengthIn(c), { salt });
    }),
    [`hopmac${n}`]: oneCall((api, c) => {
      const options = { customization: bytesIn(c, 'customization') };
      return api[`hopmac${n}`](bytesIn(c, 'key'), bytesIn(c, 'msg'), lengthIn(c), options);
    }),
  });
}

/** The script of each construction, by its name in the vectors. */
export const CONSTRUCTIONS: ReadonlyMap<string, Script> = new Map([
  ['merlin', merlinScript],
  ...scriptsAt(128),
  ...scriptsAt(256),
]);

// STROBE 1.0.2, on a state that changes in place. The Keccak state's offset is the specification's `pos`, and its rate is R + 2.
import { DECRYPT, ENCRYPT, MIX, type Rule } from '../core/backend/native/addon';
import { duplexBlocks } from '../core/backend/strobe-blocks';
import { ByteArray, subarrayOf } from '../core/bytes/arrays';
import type { CheckedInput } from '../core/bytes/input';
import { forEachChunk, writeAt } from '../core/bytes/utf8';
import { fingerprintOf } from '../core/sponge/equality';
import { KeccakMode } from '../core/sponge/modes/keccak';
import { serializeMode } from '../core/sponge/modes/mode';
import { observer } from '../core/sponge/observer';
import { checkStrobeValue, type StrobeKind, type WipeableState } from '../core/sponge/strobe-value';
import { A, C, I, M, metaAd, type Operation, T } from './operations';

/** The record that a value's key stream was used, which reuse.ts keeps. It changes no result. */
export interface Use {
  /** A copy of the state that `sendEnc` reached. */
  reached?: KeccakMode;
  /** The record of the value that `sendEnc` returned. */
  next?: Use;
}

/** The state inside a value of /strobe or /merlin. */
export class StrobeState implements WipeableState {
  use: Use | undefined;
  isWiped = false;

  private constructor(
    /** What the testing kit calls it. */
    private readonly name: string,
    readonly keccak: KeccakMode,
    /** `posbegin`: one past where the latest operation began in this block, or 0. */
    private begin = 0,
    /** `I0`: the flag I of the first data that travelled, or −1 until then. */
    private role = -1,
    /** The flags of the latest operation. */
    public lastFlags = 0,
  ) {}

  /** F(01 ‖ R + 2 ‖ 01 00 01 60 ‖ "STROBEv1.0.2" ‖ 0…), then meta-AD of the protocol's name, and then `operations`. */
  static start(
    name: string,
    strength: number,
    protocol: CheckedInput,
    operations: readonly Operation[] = [],
  ): StrobeState {
    const rate = 200 - strength / 4;
    const block = new ByteArray(rate);
    block.set([0x01, rate, 0x01, 0x00, 0x01, 0x60]);
    writeAt(block, 6, 'STROBEv1.0.2');
    const keccak = KeccakMode.atZero(rate, 24, 0x04);
    keccak.absorb(block);
    return new StrobeState(name, keccak).run([metaAd(protocol), ...operations]);
  }

  /** A copy of this state that has run `operations`. */
  after(operations: readonly Operation[]): StrobeState {
    const copy = new StrobeState(this.name, this.keccak.copy(), this.begin, this.role, this.lastFlags);
    observer?.copied(this.keccak, copy.keccak);
    return copy.run(operations);
  }

  wipe(): void {
    this.isWiped = true;
    this.keccak.wipe();
    // Other values may share this record. No encryption reaches the zero state, so they still refuse to encrypt.
    this.use?.reached?.wipe();
    this.use = undefined;
  }

  fingerprint(salt: Uint8Array): string {
    const { keccak, begin, role, lastFlags, isWiped } = this;
    const facts = JSON.stringify([keccak.rate, keccak.offset, begin, role, lastFlags, isWiped]);
    return fingerprintOf([salt, facts], [serializeMode(keccak, false, 1600)]);
  }

  private run(operations: readonly Operation[]): this {
    for (const operation of operations) {
      if (observer) this.operateObserved(operation);
      else this.operate(operation);
    }
    return this;
  }

  private operate({ flags, data, more }: Operation): void {
    if (!more) this.beginOperation(flags);
    if (flags & C) this.duplex((flags & (I | T)) === T ? ENCRYPT : DECRYPT, data as Uint8Array);
    else if (typeof data === 'string') forEachChunk(data, (bytes) => this.duplex(MIX, bytes));
    else this.duplex(MIX, data);
  }

  /** To the testing kit, PRF and send_MAC each end a hash, whose message is the application's data but never a key. */
  private operateObserved(operation: Operation): void {
    const flags = operation.flags & ~M;
    const givesOutput = flags === (I | A | C) || flags === (C | T);
    if (flags & A && (flags & T || !(flags & C))) observer?.absorbed(this.keccak, operation.data);
    if (givesOutput && !operation.more) observer?.padded(this.keccak);
    this.operate(operation);
    if (givesOutput) observer?.squeezed(this.keccak, this.name, operation.data as Uint8Array);
  }

  private beginOperation(flags: number): void {
    this.lastFlags = flags;
    if (flags & T) {
      if (this.role < 0) this.role = flags & I;
      // This makes the sender and the receiver absorb the same flags.
      flags ^= this.role;
    }
    const oldBegin = this.begin;
    this.begin = this.keccak.offset + 1;
    this.duplexByte(MIX, oldBegin);
    this.duplexByte(MIX, flags);
    if (flags & C && this.keccak.offset !== 0) this.runF();
  }

  /** Applies the rule to each byte of `data`, in place. Whole blocks go to the backend, which does the same. */
  private duplex(rule: Rule, data: Uint8Array): void {
    const { keccak } = this;
    const { length } = data;
    const R = keccak.rate - 2;
    for (let at = 0; at < length;) {
      if (keccak.offset === 0 && length - at >= R) {
        const size = length - at - ((length - at) % R);
        duplexBlocks(keccak, rule, subarrayOf(data, at, size));
        at += size;
      } else {
        const output = this.duplexByte(rule, data[at]);
        if (rule !== MIX) data[at] = output;
        at++;
      }
    }
  }

  /** Returns the state's next byte XOR `x`. That result replaces the state's byte, or in decryption `x` does. */
  private duplexByte(rule: Rule, x: number): number {
    const { keccak } = this;
    const word = keccak.offset >> 2;
    const shift = 8 * (keccak.offset & 3);
    const output = ((keccak.words[word] >> shift) & 0xff) ^ x;
    keccak.words[word] ^= (rule === DECRYPT ? output : x) << shift;
    if (++keccak.offset === keccak.rate - 2) this.runF();
    return output;
  }

  /** XORs in `begin`, and then pads as cSHAKE does, with 04 after it and 80 at the end of the block. */
  private runF(): void {
    const { keccak } = this;
    keccak.words[keccak.offset >> 2] ^= this.begin << (8 * (keccak.offset & 3));
    keccak.offset++;
    keccak.pad(0, 0);
    this.begin = 0;
  }
}

/** The state of the argument `name`, which must be a value of that kind, and not wiped. */
export function unwrap(caller: string, name: string, kind: StrobeKind, value: unknown): StrobeState {
  return checkStrobeValue(caller, name, kind, value) as StrobeState;
}

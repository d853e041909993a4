// Which instructions may touch a vector or mask register: those that only compute in vectors, or move them to and
// from memory at an address in integer registers. List a new one only if it sets no flag and no mask.

/** The rule for one architecture, on instructions as llvm-objdump prints them. */
interface Rule {
  readonly vector: RegExp;
  readonly allowed: RegExp;
  /** Operands that make even an allowed instruction a way out of the vectors. */
  readonly escape: RegExp;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const X64: Rule = {
  vector: /%([xyz]?mm\d|k[0-7])/,
  allowed: anyOf(
    'vmov(dq[au](32|64)?|[au]p[sd]|[lh]p[sd]|ddup|sd|d|q)',
    'kmov[bw]',
    'vp(xor|or|and|andn|ternlog)[dq]?',
    'vxorp[sd]',
    'vp(rol|ror|sll|srl|add|sub|minu)q',
    'vp?broadcast(q|sd|[if]128|[if](32|64)x[24])',
    'v(insert|extract)[if](128|(32|64)x[24])',
    'vp(insr|extr)q',
    'vpunpck[lh]qdq',
    'vunpck[lh]pd',
    'vshuf[if]64x2',
    'vperm(q|pd|[it]2q|2[if]128)',
    'vpblendd',
    'valignq',
  ),
  // An integer register as the destination, or a vector in an address.
  escape: /, %(?![xyz]mm|k[0-7])\w+$|\([^)]*%[xyz]mm/,
};

const ARM64: Rule = {
  vector: /\b[bhsdqvz]\d+\b/,
  allowed: anyOf('eor3?|bcax|rax1|xar', 'f?mov|movi|dup|ext|zip[12]', '(ld|st)(r|ur|p|1)|ld1r'),
  // Any first operand but a vector. That is the destination, or what is stored.
  escape: /^(?!(\{ )?[bhsdqv]\d)/,
};

/** An instruction, and the function that it is in. */
export interface Instruction {
  readonly within: string;
  readonly mnemonic: string;
  readonly operands: string;
}

/** Reads the output of `llvm-objdump -d --no-show-raw-insn`. */
export function parse(listing: string): Instruction[] {
  const instructions: Instruction[] = [];
  let within = '';
  for (const line of listing.split('\n')) {
    within = /^[\da-f]+ <(.+)>:$/.exec(line)?.[1] ?? within;
    // Apple's syntax puts the size of the elements after the mnemonic.
    const match = /^ *[\da-f]+:\s+([^\s.]+)\S*\s*(.*)$/.exec(line);
    if (match === null) continue;
    const operands = match[2].replace(/\s+(# |\/\/|;|<).*/, '').trim();
    instructions.push({ within, mnemonic: match[1], operands });
  }
  return instructions;
}

/** Whether an instruction could let a vector decide a branch or an address. So could one that is not understood. */
export function mayLeak(isX64: boolean, { mnemonic, operands }: Instruction): boolean {
  const { vector, allowed, escape } = isX64 ? X64 : ARM64;
  if (mnemonic === '<unknown>') return true;
  return vector.test(operands) && (!allowed.test(mnemonic) || escape.test(operands));
}

/** `keccak-sponge --help`. */
export const OVERVIEW = `Usage: keccak-sponge COMMAND [options]

SHA-3, SHAKE, KMAC, TupleHash, ParallelHash, KT and the rest of the family.

  hash    Print the digests of files, folders or a string, like sha3sum
  check   Verify the files that a checksum list names, like sha3sum -c
  dgst    Take the flags and give the output of openssl dgst
  list    Show the algorithms and their options

  -h, --help      Show this; each command has its own
  -v, --version   Show the version

Examples:
  keccak-sponge hash -s "Test message" -256
  keccak-sponge hash -r release > SHA3SUMS
  keccak-sponge check SHA3SUMS

Exit status: 0 all well, 1 a mismatch or an unreadable file, 2 wrong usage.`;

const SHARED = `  -224, -256, -384, -512    That size of SHA-3
  -l, --length BYTES        The length of the digest, where it is not fixed
      --customization TEXT  For cSHAKE, KMAC, TupleHash, ParallelHash and KT
      --function-name TEXT  For cSHAKE
      --block-size BYTES    For ParallelHash (default 8192)
      --domain BYTE         For TurboSHAKE (default 0x1f)
      --key-file PATH       The key of KMAC or HMAC: this file's bytes
      --key-env NAME        The key of KMAC or HMAC: this variable's text
  -j, --threads N           For tree hashes and many files (default: all cores)`;

/** `keccak-sponge hash --help`. */
export const HASH_HELP = `Usage: keccak-sponge hash [options] [FILE...]

Prints the digest of each file. No file, or -, is standard input.

  -a, --algorithm NAME      Default sha3-256; see keccak-sponge list
${SHARED}
  -r, --recursive           Hash the files in each folder, and below it
      --files-from FILE     Take names from this file or -, one on each line
  -s, --string TEXT         Hash this text; repeat it for TupleHash's items
  -x, --hex HEX             The same, for bytes
      --tag                 Write SHA3-256 (NAME) = DIGEST
      --base64              Write base64 in place of hex
      --raw                 Write the digest's bytes alone
  -z, --zero                End lines with NUL, and do not escape names;
                            --files-from then reads names that end in NUL
  -b, --binary              Mark names with *; -t, --text does not
  -c, --check               Run check, with all the other options

Examples:
  keccak-sponge hash -s "Test message" -256
  keccak-sponge hash -r . > SHA3SUMS
  find . -name '*.iso' | keccak-sponge hash --files-from -
  keccak-sponge hash --tag -a kt128 disk.img
  keccak-sponge hash -a kmac256 --key-file secret.key -l 32 report.pdf
  keccak-sponge hash -a tuplehash128 -s alice -s bob`;

/** `keccak-sponge check --help`. */
export const CHECK_HELP = `Usage: keccak-sponge check [options] [LIST...]

Verifies the files that each list names. No list, or -, is standard input.
A line that is no entry fails the run, unless it is blank, a # comment, or a
title above the entries.

  -a, --algorithm NAME      For lines with no tag (default: SHA-3, by length)
${SHARED}
  -q, --quiet               Print nothing for files that are OK
  -s, --status              Print only errors; the exit status tells
  -w, --warn                Name each line that is not checked
      --strict              Fail on titles, other algorithms and signatures,
                            and try no other spelling of a name
      --ignore-missing      Skip files that do not exist
  -z, --zero                Read a list that hash -z wrote

Examples:
  keccak-sponge check SHA3SUMS
  keccak-sponge check --ignore-missing -a keccak-256 checksums.txt
  keccak-sponge check -a kmac256 --key-env MAC_KEY tags.txt`;

/** `keccak-sponge dgst -help`. */
export const DGST_HELP = `Usage: keccak-sponge dgst -DIGEST [options] [FILE...]

Takes the flags and gives the output of openssl dgst. Options come first.

  -sha3-224, -sha3-256, -sha3-384, -sha3-512, -shake128, -shake256,
  -keccak-224, -keccak-256, -keccak-384, -keccak-512
  -xoflen N   Bytes of SHAKE (default 16 for -shake128, 32 for -shake256)
  -hmac KEY   HMAC with this key, which other users can see in the process list
  -hex        Write hex (default)
  -binary     Write the digest's bytes alone
  -c          Put colons between the bytes
  -r          Write DIGEST *NAME
  -out FILE   Write to this file

Examples:
  keccak-sponge dgst -sha3-256 disk.img
  keccak-sponge dgst -shake256 -xoflen 64 -binary -out digest.bin disk.img`;

/** `keccak-sponge list --help`. */
export const LIST_HELP = `Usage: keccak-sponge list

Shows each algorithm with its standard, its output length and its options.

Examples:
  keccak-sponge list | grep kmac`;

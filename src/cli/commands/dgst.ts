import { closeSync, openSync, type Stats } from 'node:fs';
import { utf8 } from '../../index';
import type { Algorithm } from '../catalogue';
import { Failure, reasonOf, Status } from '../failure';
import { writeDigests } from '../files/write-digests';
import { DGST_HELP } from '../help';
import { statsIfAny, STDIN } from '../io/descriptors';
import { type Digest, spell, writeDigest } from '../io/format';
import { escapeForList, pathOf, quoted } from '../io/names';
import { Output, stdout } from '../io/output';
import type { Recipe } from '../recipe';
import { type DgstRequest, readDgstArguments } from './dgst-arguments';

/** `keccak-sponge dgst`: `openssl dgst`, with the same output, and the same status for wrong usage. */
export async function dgst(args: readonly string[]): Promise<Status> {
  try {
    return await run(readDgstArguments(args));
  } catch (error) {
    throw error instanceof Failure && error.status === Status.usage ? new Failure(error.message) : error;
  }
}

async function run(request: DgstRequest): Promise<Status> {
  const { algorithm, outPath = STDIN, files } = request;
  if (request.wantsHelp) return stdout.print(DGST_HELP);
  if (!algorithm)
    throw new Failure("name a digest, such as -sha3-256: openssl's default, SHA-256, is not here");
  const recipe = recipeOf(algorithm, request);
  const names = files.length > 0 ? files : [STDIN];
  const jobs = names.map((name) => ({ name, recipe }));
  const writeTo = (output: Output): Promise<Status> =>
    writeDigests(jobs, {
      output,
      write: (name, digest) => writeLine(output, algorithm, request, name, digest),
      folderAdvice: 'name the files in it, or use hash -r',
    });
  if (outPath === STDIN) return writeTo(stdout);
  const fd = openOutput(outPath, names);
  const status = await writeTo(new Output(fd, quoted(outPath)));
  // A network file system may report a full disk only now.
  closeSync(fd);
  return status;
}

function recipeOf({ name, isFixed, length: fullLength }: Algorithm, { key, length }: DgstRequest): Recipe {
  if (isFixed && length !== undefined) throw new Failure('-xoflen goes only with -shake128 or -shake256');
  // OpenSSL 3.0 gives SHAKE as many bits as its name says, half of what its strength needs.
  const size = isFixed ? fullLength : (length ?? fullLength / 2);
  if (key === undefined) return { algorithm: name, settings: {}, length: size };
  if (!isFixed) throw new Failure('-hmac needs a digest of fixed length, such as -sha3-256');
  if (key === '') throw new Failure('the key of -hmac is empty');
  return { algorithm: `hmac-${name}`, settings: { key: utf8(key) }, length: size };
}

function openOutput(path: string, inputs: readonly string[]): number {
  const target = statsIfAny(path);
  const isTarget = (other?: Stats): boolean => other?.ino === target?.ino && other?.dev === target?.dev;
  if (target?.isFile() && inputs.map(statsIfAny).some(isTarget)) {
    throw new Failure(`-out ${quoted(path)} would erase a file that is to be hashed; name another`);
  }
  try {
    return openSync(pathOf(path), 'w');
  } catch (error) {
    throw new Failure(`cannot write ${quoted(path)}: ${reasonOf(error)}`);
  }
}

function writeLine(
  output: Output,
  algorithm: Algorithm,
  { isBinary, layout, key }: DgstRequest,
  file: string,
  digest: Digest,
): void {
  if (isBinary) return writeDigest(output, digest, 'raw');
  const isCoreutils = layout === 'coreutils';
  // OpenSSL writes a name as it is, but one that would add a line is escaped.
  const escape = (name: string): string => (/[\n\r]/.test(name) ? escapeForList(name) : name);
  const { mark, spelled: name } = spell(file === STDIN ? 'stdin' : file, output.isTerminal, escape);
  const prefix = key !== undefined && file !== STDIN ? 'HMAC-' : '';
  const tag = prefix + algorithm.name.toUpperCase().replace('SHAKE', 'SHAKE-');
  output.write(isCoreutils ? mark : `${mark}${tag}(${name})= `);
  writeDigest(output, digest, layout === 'colons' ? 'colons' : 'hex');
  output.write(isCoreutils ? ` *${name}\n` : '\n');
}

// A digest with no tag does not say what made it, and two other families have the lengths of SHA-3.
import { absorb, digest } from '../../index';
import { readChunks, statsIfAny, STDIN } from '../io/descriptors';
import { clearStatusLine, stdout } from '../io/output';
import { trackProgress } from '../io/progress';
import { startOf } from '../recipe';
import type { Claim } from './claims';
import { isDigest } from './digests';

/** Reads a file that failed as SHA-3 again, and says what else its digest is, if anything. */
export async function otherMatch({ name, recipe, digest: claimed }: Claim): Promise<string | undefined> {
  const [, bits] = /^sha3-(\d+)$/.exec(recipe.algorithm) ?? [];
  const stats = bits && name !== STDIN ? statsIfAny(name) : undefined;
  if (!stats?.isFile()) return undefined;
  stdout.flush();
  let [legacy, bytes] = [startOf({ ...recipe, algorithm: `keccak-${bits}` }), 0];
  const showProgress = trackProgress({
    done: () => ({ files: 0, bytes }),
    total: () => ({ files: 1, bytes: stats.size }),
  });
  try {
    const sha2 = (await import('node:crypto')).createHash(`sha${bits}`);
    for (const chunk of readChunks(name)) {
      legacy = absorb(legacy, chunk);
      sha2.update(chunk);
      bytes += chunk.length;
      showProgress?.();
    }
    if (isDigest([sha2.digest()], claimed))
      return `matches as SHA-2, not as SHA-3; check it with sha${bits}sum`;
    if (isDigest([digest(legacy)], claimed))
      return `matches as legacy Keccak, not as SHA-3; check it with -a keccak-${bits}`;
  } catch {
    // The file has failed already, and this is only advice.
  } finally {
    clearStatusLine();
  }
  return undefined;
}

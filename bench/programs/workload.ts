// Runs the named workload once, on a size or a path, and prints its last digest.
import { ON_FILE, SIZED } from '../workloads';

const [name, argument] = process.argv.slice(2);
const work = Object.hasOwn(ON_FILE, name)
  ? ON_FILE[name as keyof typeof ON_FILE](argument)
  : SIZED[name as keyof typeof SIZED](Number(argument));
const result = await work();
console.log(String(Array.isArray(result) ? result.at(-1) : result));

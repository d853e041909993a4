import { readArguments } from '../arguments';
import { Failure, reasonOf, Status } from '../failure';
import { digestFiles } from '../files/digest-files';
import { CHECK_HELP } from '../help';
import { shownName, STDIN } from '../io/names';
import { stdout, warnInOrder } from '../io/output';
import { type ListOptions, readList } from '../lists/read-list';
import { Report, type ReportOptions } from '../lists/report';
import { CHECK_OPTIONS, readRequest } from '../options';

type CheckOptions = ListOptions & ReportOptions;

/** `keccak-sponge check`: verifies the files that lists name. */
export async function check(args: readonly string[]): Promise<Status> {
  const given = readArguments('check', args, CHECK_OPTIONS);
  if (given.has('help')) return stdout.print(CHECK_HELP);
  const lists = given.operands.length > 0 ? given.operands : [STDIN];
  const options: CheckOptions = {
    request: readRequest(given, lists),
    endsInNul: given.has('zero'),
    isStrict: given.has('strict'),
    isQuiet: given.has('quiet'),
    isSilent: given.has('status'),
    warnsOfLines: given.has('warn'),
    ignoresMissing: given.has('ignore-missing'),
  };
  let status: Status = Status.ok;
  for (const list of lists) {
    if (!(await passes(list, options))) status = Status.failed;
  }
  return status;
}

async function passes(list: string, options: CheckOptions): Promise<boolean> {
  const listName = shownName(list);
  const report = new Report(listName, options);
  try {
    const claims = readList(list, options, (remark) => report.remark(remark));
    const run = { output: stdout, threads: options.request.threads };
    await digestFiles(claims, run, (claim, outcome) => report.judge(claim, outcome));
  } catch (error) {
    // A failed write ends the run. A list that cannot be read ends only its own turn.
    if (error instanceof Failure) throw error;
    warnInOrder(`${listName}: ${reasonOf(error)}`);
    return false;
  }
  return report.finish();
}

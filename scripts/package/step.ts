/** Runs a check, and goes on after a failure, so that one run shows them all. */
export async function step(name: string, check: () => unknown): Promise<void> {
  try {
    await check();
    console.log(`ok    ${name}`);
  } catch (error) {
    console.log(`FAIL  ${name}\n${String(error)}`);
    process.exitCode = 1;
  }
}

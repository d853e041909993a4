import fc from 'fast-check';

// Fixed by default, so that a failure repeats. SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1600), numRuns: Number(process.env.RUNS ?? 100) });

// V8 optimizes busy functions on other threads. In a command that is over in a tenth of a second,
// those threads take the cores from the work itself, and their code comes too late to repay it.

/** The bytes of code that a function runs before it is optimized. The first is V8's own figure. */
const usualBudget = 67_584;
const raisedBudget = 1_500_000;

/** Node 22's V8 has no such setting, and would complain of it. */
const hasBudget = process.versions.v8.startsWith('11.');

let budget = usualBudget;

function setBudget(bytes: number): void {
  if (bytes === budget) return;
  budget = bytes;
  if (hasBudget)
    process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${bytes}`);
}

/**
 * Optimizes only what is very busy. The setting is
 * taken back afterward, since V8 refuses a code cache that was made under other settings.
 */
export async function asShortWork<T>(work: () => Promise<T>): Promise<T> {
  // Node's own modules have code caches too, so the one that most commands need is loaded first.
  process.getBuiltinModule('node:crypto');
  setBudget(raisedBudget);
  try {
    return await work();
  } finally {
    endShortWork();
  }
}

/** For work that has turned out to be long. */
export function endShortWork(): void {
  setBudget(usualBudget);
}

// The work that a second thread can be given. It loads only the code of what it is asked for.
import type { ThreadJobs } from '../tasks/second-thread.ts';

export const threadJobs: ThreadJobs = {
  'filing statuses': async () => (await import('./filing-statuses.ts')).filingStatusesJob,
  async seasons() {
    const { seasonsJob } = await import('../services/obligations/background.ts');
    return seasonsJob((await import('./registry.ts')).registry.obligations);
  },
  'read back aca': async () => (await import('../features/aca/filing/write.ts')).acaReadBack,
  'read back efw2': async () => (await import('../features/w2/verify.ts')).efw2ReadBack,
  'read back pub1220': async () =>
    (await import('../features/form1099/pub1220/verify.ts')).pub1220ReadBack,
  'read back iris-xml': async () =>
    (await import('../features/form1099/iris/inspect.ts')).irisReadBack,
};

import { expect, test } from 'vitest';
import { threadJobs } from '../../src/app/thread-jobs.ts';
import { Stopped } from '../../src/values/errors.ts';
import { whileWaiting, withHeartbeat } from '../../src/values/heartbeat.ts';

test.each(Object.keys(threadJobs))(
  'the thread job "%s" is listed under its own name',
  async (name) => {
    expect((await threadJobs[name]()).name).toBe(name);
  },
);

test('a wait for another thread can be stopped', async () => {
  const stop = () => {
    throw new Stopped();
  };
  const endless = new Promise(() => undefined);
  await expect(withHeartbeat(stop, () => whileWaiting(endless))).rejects.toThrow(Stopped);
});

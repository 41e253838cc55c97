import { expect, test } from 'vitest';
import { Clerk } from '../support/clerk.ts';
import { keys } from '../support/keys.ts';
import { anEmployee, officeWith } from '../support/office.ts';

test('in a large year the main menu checks nothing, and long work is offered as a job', async () => {
  const office = await officeWith(
    Array.from({ length: 10_001 }, (_, at) => ({ ...anEmployee, employee: String(at + 1) })),
  );
  const clerk = await new Clerk(office.workspace).type();
  expect(clerk.screen).toMatch(/W-2 Print & File +Not checked Due 02\/01/);
  await clerk.type('1', keys.enter, '5', keys.enter);
  expect(clerk.screen).toMatch(/Run in batch[ .]+Y/);
});

import { expect, test } from 'vitest';
import { smallest, titleRoom } from '../../screens/kit/frame.tsx';
import { commandLine, recordScreensIn } from '../../screens/main/commands.ts';
import { openEntry } from '../../screens/records/entry-command.ts';
import { Clerk } from '../support/clerk.ts';
import { keys } from '../support/keys.ts';
import { anEmployee, officeWith } from '../support/office.ts';

test("every command's title is whole on its prompt, at 80 columns", () => {
  const cut = commandLine().commands.filter(
    ({ name, title }) => title.length > titleRoom({ id: name, corner: 'Tax year 2026' }, smallest),
  );
  expect(cut.map(({ title }) => title)).toEqual([]);
});

test("every record's title is whole on its entry screen", async () => {
  const clerk = new Clerk((await officeWith([anEmployee])).workspace);
  for (const screens of recordScreensIn(2026)) {
    openEntry(clerk.session, screens);
    expect(clerk.lines[0]).toMatch(/ Enter\/Update .* Data +2026/);
    clerk.session.close();
  }
});

test('the longest menu shows its last option', async () => {
  const clerk = new Clerk((await officeWith([anEmployee])).workspace);
  expect((await clerk.type('STRW2', keys.enter)).screen).toMatch(
    / 1\. Enter[^]*90\. Sign off\n ===>/,
  );
});

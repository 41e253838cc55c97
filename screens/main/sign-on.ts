import * as z from 'zod';
import { registry } from '../../src/app/registry.ts';
import { prepareBriefs } from '../../src/records/brief.ts';
import { takeJobMessage } from '../../src/services/jobs/job.ts';
import { offerLockboxDraft } from '../illinois/lockbox/draft.ts';
import { Confirm } from '../kit/confirm.tsx';
import { Menu } from '../kit/menu.tsx';
import type { Session } from '../kit/session.tsx';
import { IdleWatch } from '../operators/watch.ts';
import { printLinesTask } from '../printing/print-lines.ts';
import { type UnsavedEntry, EntryScreen } from '../records/entry.ts';
import { commandLine, recordScreensIn } from './commands.ts';
import { mainMenu, mayLoadDemo } from './menus.ts';
import { taskCommand } from './task-command.ts';

const draftSchema: z.ZodType<UnsavedEntry> = z.object({
  screen: z.string(),
  year: z.int(),
  base: z.record(z.string(), z.union([z.string(), z.number(), z.literal(true)])).optional(),
  texts: z.object({
    fields: z.record(z.string(), z.string()),
    tables: z.array(z.array(z.object({ number: z.string(), texts: z.array(z.string()) }))),
  }),
});

function offerDraft(session: Session): void {
  const { workspace } = session;
  const draft = draftSchema.safeParse(workspace.library.draft()).data;
  const screens = recordScreensIn(draft?.year ?? workspace.year).find(
    ({ id }) => id === draft?.screen,
  );
  if (!draft || !screens) return;
  const forget = (): void => workspace.library.keepDraft(undefined);
  session.open(
    new Confirm(session, {
      title: 'Unsaved Work',
      lines: [
        `You were entering ${screens.noun} data for tax year ${draft.year} when Greenbar was cut off.`,
      ],
      question: 'Continue with it?',
      onNo: forget,
      onYes() {
        workspace.year = draft.year;
        session.open(new EntryScreen(session, screens, { draft }));
        forget();
      },
    }),
  );
}

/** Opens the main menu, and offers what a returning or a new operator needs. */
export function signOn(session: Session): void {
  const watch = new IdleWatch(session);
  session.services = {
    watch: () => watch.run(),
    preparing: prepareBriefs(session.workspace, registry.records),
    print: (title, lines) => taskCommand(printLinesTask(title, lines)).start(session, {}, true),
    nextMessage: () => takeJobMessage(session.workspace),
  };
  session.open(new Menu(session, mainMenu, commandLine()));
  if (mayLoadDemo(session.workspace))
    session.say('There is nothing here yet. Choose 1 to start, or 80 to load a demo.');
  try {
    offerDraft(session);
    offerLockboxDraft(session);
  } catch (error) {
    session.fail(error);
  }
}

// Every receipt and acknowledgement that a gateway gives is kept, whether or not it can be read.
import * as z from 'zod';
import { wholeNumber } from '../engine/forms/kinds.ts';
import type { Workspace } from '../records/workspace.ts';
import { type Transaction, type View, wholeOf } from '../store/library.ts';
import { stageOutput } from '../store/output.ts';
import { outParameter, parameter } from '../tasks/parameters.ts';
import { task } from '../tasks/task.ts';
import { localTime } from '../values/date.ts';
import { Refusal } from '../values/errors.ts';
import { changed } from '../values/row.ts';
import { modes } from './connections.ts';

const replySchema = z.object({
  id: z.int(),
  at: z.string(),
  by: z.string(),
  gateway: z.string(),
  mode: z.enum(modes),
  kind: z.enum(['receipt', 'acknowledgement']),
  sha256: z.string(),
  /** The numbers of the filings that it is about, and of their companies, with spaces between. */
  filings: z.string().optional(),
  companies: z.string().optional(),
  /** It is safe on disk, and has yet to be read. */
  unread: z.literal(true).optional(),
});

export type KeptReply = z.infer<typeof replySchema>;

/** Oldest first. */
export const keptReplies = (view: View): KeptReply[] =>
  view
    .rows('replies')
    .map((row) => replySchema.parse(row))
    .sort((a, b) => a.id - b.id);

export function putReply(transaction: Transaction, reply: KeptReply): KeptReply {
  transaction.put('replies', String(reply.id), changed({}, reply));
  return reply;
}

export const addReply = (
  transaction: Transaction,
  { operator }: Workspace,
  reply: Omit<KeptReply, 'id' | 'at' | 'by'>,
): KeptReply =>
  putReply(transaction, {
    id: wholeOf(transaction).rows('replies').length + 1,
    at: new Date().toISOString(),
    by: operator,
    ...reply,
  });

export const listRepliesTask = task({
  name: 'filings replies',
  command: 'DSPREPLIES',
  title: 'List receipts and acknowledgements',
  reports: true,
  parameters: [],
  run({ library }) {
    const replies = library.read(keptReplies);
    const json = (): object[] =>
      replies.map(({ filings, companies, ...rest }) => ({
        ...rest,
        filings: filings?.split(' ').map(Number) ?? [],
        companies: companies?.split(' ') ?? [],
      }));
    if (replies.length === 0) return { summary: 'No gateway has replied yet.', json };
    const rows = replies.map(({ id, at, gateway, mode, kind, filings = 'none' }) => [
      String(id),
      localTime(at),
      `${gateway} ${mode}`,
      kind,
      filings,
    ]);
    return {
      table: { headings: ['Reply', 'Received', 'From', 'Kind', 'Filings'], rows, right: [0] },
      json,
    };
  },
});

export const saveReplyTask = task({
  name: 'filings save-reply',
  command: 'SAVREPLY',
  title: "Write a gateway's reply to a file",
  parameters: [
    parameter('reply', wholeNumber(1, 9_999_999), 'Reply', 'Its number in the list of replies.', {
      positional: true,
      required: true,
    }),
    outParameter('reply.txt', 'It is written just as the gateway gave it.'),
  ],
  run({ library }, { reply: id, out }) {
    const reply = library.read(keptReplies).find((one) => one.id === id);
    if (!reply)
      throw new Refusal(`There is no reply ${id}. List the replies to find its number.`, {
        field: 'reply',
      });
    stageOutput(out, [library.attachment(reply.sha256)]).commit();
    return { summary: `Reply ${id} is written to ${out}.` };
  },
});

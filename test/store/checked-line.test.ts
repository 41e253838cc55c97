import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkedList, parseCheckedLine } from '../../src/store/checked-line.ts';

test.each([0, 1, 199, 200, 201, 400, 1001])(
  'a list of %i, written in pieces, is the JSON of the whole with its checksum',
  (length) => {
    const changes = Array.from({ length }, (_, at) => ({ key: `${at}`, name: 'Peña "Ł" 😀 ]}' }));
    const members = JSON.stringify({ save: 7, by: 'Zoë', changes }).slice(0, -1);
    const line = Buffer.concat([...checkedList({ save: 7, by: 'Zoë' }, 'changes', changes)]);
    expect(line.toString()).toBe(`${members},"crc":${crc32(members)}}\n`);
    expect(parseCheckedLine(line)).toMatchObject({ changes });
  },
);

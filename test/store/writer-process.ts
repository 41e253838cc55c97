// A process that saves until it has done its share or is killed, and prints each save once it is confirmed.
import { writeSync } from 'node:fs';
import { openLibrary } from '../../src/store/file-library.ts';

const [folder, name, saves, rowsInSave] = process.argv.slice(2);
const library = openLibrary(folder, { operator: name, snapshotAfter: 4000 });

for (let save = 0; save < Number(saves); save++) {
  library.write('save', (transaction) => {
    const count = Number(transaction.get('counter', 'all')?.count ?? 0);
    transaction.put('counter', 'all', { count: count + 1 });
    for (let row = 0; row < Number(rowsInSave); row++) {
      transaction.put(`2026/${row % 2}/saves`, `${name}-${save}-${row}`, {
        save: `${name}-${save}`,
      });
    }
  });
  writeSync(1, `${name}-${save}\n`);
}

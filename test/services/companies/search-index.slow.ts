import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anEmployee, csv, officeWith } from '../../support/office.ts';
import { shell } from '../../support/shell.ts';

const names = ["O'Rourke", 'Ibáñez', 'Smith-Lee'];

test('after saves by other processes, find by its cache finds what it finds with none', async () => {
  const staff = Array.from({ length: 10_003 }, (_, at) => ({
    ...anEmployee,
    employee: `${at + 1}`,
    last_name: 'Zed',
  }));
  const office = await officeWith(staff);
  const cache = join(office.data, 'cache');
  const run = (...args: string[]) => shell(office, '--year', '2026', ...args);
  const find = (name: string) => JSON.parse(run('find', name, '--json').stdout);
  const steps = fc.tuple(
    fc.constantFrom('3', '10002', 'A-3'),
    fc.constantFrom(...names),
    fc.boolean(),
  );
  find('x');
  for (const [at, [employee, name, isLarge]] of fc.sample(steps, 6).entries()) {
    // A save this large writes new snapshots.
    const others = isLarge
      ? staff.map((one) => ({ company: '100', employee: one.employee, box2: `${at + 1}` }))
      : [];
    const rows = [
      { company: '100', employee, last_name: name, box2: '1' },
      ...others
        .filter((one) => one.employee !== employee)
        .map((one) => ({ ...one, last_name: 'Zed' })),
    ];
    expect(run('import', 'employees', office.file(csv(rows))).status).toBe(0);
    expect(existsSync(cache) && readdirSync(cache)).toContain('names-2026-all.json');
    const cached = names.map(find);
    expect(cached[names.indexOf(name)]).not.toEqual([]);
    const fresh = names.map((one) => {
      rmSync(cache, { recursive: true, force: true });
      return find(one);
    });
    expect(cached).toEqual(fresh);
  }
});

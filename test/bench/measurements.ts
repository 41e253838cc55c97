import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Bench {
  /** A scratch folder, in which commands run. */
  folder: string;
  greenbar(...args: string[]): void;
}

export interface Measurement {
  name: string;
  /** Sets the library up. It is not timed. */
  prepare(bench: Bench): void;
  command: string[];
  mostMegabytes?: number;
}

/** Every name and amount differs, so that no cache flatters the result. */
const employees = (count: number) => (bench: Bench) => {
  const money = (cents: number) => (Math.round(cents) / 100).toFixed(2);
  const rows = Array.from({ length: count }, (_, at) => {
    const pay = 2_000_000 + at * 137;
    const person = [
      100,
      at + 10,
      321_560_001 + at,
      'Lucía',
      `Nguyễn-${at.toString(36)}`,
      `${at + 1} Bluff St`,
      'Peoria',
      'IL',
      61603,
    ];
    const shares = [1, 0.11, 1, 0.062, 1, 0.0145, 0.03, 0.2, 1, 0.0495];
    return [...person, 'IL', ...shares.map((share) => money(pay * share))].join();
  });
  const heading =
    'company,employee,ssn,first_name,last_name,address,city,state,zip,state1,box1,box2,box3,box4,box5,box6,box12_D,box12_DD,state1_wages,state1_tax';
  writeFileSync(join(bench.folder, 'employees.csv'), [heading, ...rows].join('\n'));
  bench.greenbar('load-demo');
  bench.greenbar('import', 'employees', 'employees.csv');
};

export const measurements: Measurement[] = [
  {
    name: 'print 10,000 W-2s, two-up',
    prepare: employees(10_000),
    command: ['print', 'w2', '--out', 'w2.pdf'],
    mostMegabytes: 400,
  },
  {
    name: 'print 10,000 W-2s, four-up',
    prepare: employees(10_000),
    command: ['print', 'w2', '--stock', '4', '--out', 'w2.pdf'],
    mostMegabytes: 400,
  },
  {
    name: 'print 500 W-2s, an encrypted PDF for each',
    prepare: employees(500),
    command: ['print', 'w2', '--each', '--password', '*TIN', '--out', 'w2'],
    mostMegabytes: 400,
  },
];

// The yardstick: parse the records, pad each into one line, write them. Nothing is checked.
import { readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';

const [from, to, length] = process.argv.slice(2);
const padded = (value) =>
  typeof value === 'number' ? String(value).padStart(11, '0') : value.padEnd(22);
const lines = JSON.parse(readFileSync(from, 'utf8')).map((record) =>
  Object.values(record).map(padded).join('').padEnd(Number(length)),
);
// One string cannot hold a million lines.
for (let at = 0; at < lines.length; at += 100_000)
  writeFileSync(to, `${lines.slice(at, at + 100_000).join('\r\n')}\r\n`, { flag: at ? 'a' : 'w' });

import { readFileSync } from 'node:fs';
import { secret, text } from '../engine/forms/kinds.ts';
import { parameter, path } from '../tasks/parameters.ts';
import { attempt, Refusal, UsageError } from '../values/errors.ts';
import { type Row, textIn } from '../values/row.ts';

export const passphraseParameters = [
  parameter(
    'passphrase',
    secret(text(48, 1000)),
    'Passphrase',
    "For a backup encrypted with age. Other users can see a shell command's words, so there use the file.",
  ),
  parameter('passphrase_file', path, 'Or its file', 'A file whose first line is the passphrase.'),
] as const;

export function passphraseIn(values: Row): string | undefined {
  const [given, file] = [textIn(values, 'passphrase'), textIn(values, 'passphrase_file')];
  const field = 'passphrase_file';
  if (file === '') return given || undefined;
  if (given !== '') throw new UsageError('Give the passphrase or its file, not both.', { field });
  const [line = ''] = attempt(`read ${file}`, () => readFileSync(file, 'utf8'))
    .replace(/^\ufeff/, '')
    .split(/\r?\n/);
  if (line !== '') return line;
  throw new Refusal(`The first line of ${file} is empty. Put the passphrase there.`, { field });
}

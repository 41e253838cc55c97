import { quoted } from '../../../engine/forms/field.ts';
import { nameKeys } from '../core/name-keys.ts';
import {
  isState,
  isStreet,
  isUsa,
  splitAddress,
  splitForeignAddress,
  streetAndCity,
  streetStart,
  withoutPhone,
  withoutTin,
} from './address-text.ts';
import { cellFault, type DraftRecord, type ImportCell } from './draft.ts';
import { namesIn } from './names.ts';

const withoutInitials = (name: string): string =>
  name.replace(/,?\s(\p{L}|jr|sr|ii|iii|iv|llc|inc)\.?(?=\s|$)/giu, '');

function withoutNames(draft: DraftRecord, lines: readonly string[]): string[] {
  const keysOf = (name: string): string[] => nameKeys(withoutInitials(name));
  const names = new Set(namesIn(draft).flatMap(keysOf));
  return lines.filter((line) => !keysOf(line).some((key) => names.has(key)));
}

/** The street, and all the other lines that come before the city. */
function streetParts(draft: DraftRecord, given: readonly string[]): Record<string, string> {
  const lines = withoutNames(draft, given);
  const trade = draft.form.field('name2') && lines.find((line) => /^d\/?b\/?a\b/i.test(line));
  const rest = lines.filter((line) => line !== trade);
  const address = rest.find(isStreet) ?? rest.findLast((line) => !isBesideStreet.test(line)) ?? '';
  const address2 = rest.filter((line) => line !== address).join(', ');
  return { address, address2, ...(trade && { name2: trade }) };
}

const isBesideStreet =
  /^(#|(apt|apartment|suite|ste|unit|floor|room|bldg|attn|attention|c\/o)\b)|[a-z]\W+\d{5}(-\d{4})?$/i;

/** An address on one line may start with a name, and have no comma before its city. */
function partedLine(draft: DraftRecord, line: string): string[] {
  const words = line.split(' ');
  const named = words.findLastIndex(
    (_, at) => at > 0 && withoutNames(draft, [words.slice(0, at).join(' ')]).length === 0,
  );
  const rest = words.slice(Math.max(0, named)).join(' ');
  const start = Math.max(0, streetStart(rest));
  const parted = streetAndCity(rest.slice(start));
  return parted ? [rest.slice(0, start).trim(), ...parted].filter(Boolean) : [line];
}

/** The lines before the state. The last is parted if it has the street too. */
function linesBefore(draft: DraftRecord, lines: readonly string[]): string[] {
  const [last = ''] = lines.slice(-1);
  const before = lines.slice(0, -1);
  return before.some(isStreet) ? [...lines] : [...before, ...partedLine(draft, last)];
}

/** A name with its address and TIN under it, either of which may be missing. */
function takeNameBlock(draft: DraftRecord): ImportCell | undefined {
  const cell = draft.take('name_and_address');
  if (!cell) return undefined;
  const { text, tin } = withoutTin(cell.text);
  if (tin)
    draft.fill(cell, { [['tin', 'ssn'].find((name) => draft.form.field(name)) ?? 'ein']: tin });
  if (text === '' || /[\n\d]/.test(text)) return { ...cell, text };
  draft.fill(cell, { full_name: text });
  return undefined;
}

/** `leading` is what comes before the city: nothing, a street, or a name and a street. */
function placeAddress(draft: DraftRecord, cell: ImportCell, leading: readonly string[]): void {
  const { text, phone } = withoutPhone(cell.text);
  const found = splitAddress(text);
  const lines =
    found && leading.length > 0 ? linesBefore(draft, found.lines) : (found?.lines ?? []);
  if (cell.text !== '' && (!found || lines.length <= leading.length)) {
    const example = ['Ada Reyes', '12 Depot St', 'Peoria', 'IL 61602'].slice(2 - leading.length);
    throw cellFault(
      cell,
      `${quoted(cell.text)} cannot be taken apart. Write it like "${example.join(', ')}", or give each part a column, as a foreign address needs.`,
    );
  }
  const city = leading.length === 0 ? lines.join(', ') : lines.pop();
  if (/^(inc|llc|llp|ltd|jr|sr)\.?$/i.test(lines[1] ?? ''))
    lines.splice(0, 2, lines.slice(0, 2).join(', '));
  if (leading.length === 2) draft.fill(cell, { full_name: lines.shift() });
  draft.fill(cell, {
    ...(leading.length > 0 && streetParts(draft, lines)),
    ...(phone && draft.form.field('phone') && { phone }),
    city,
    state: found?.state,
    zip: found?.zip,
  });
}

/** Lines whose meaning differs from row to row. The last that reads as city, state and ZIP is that. */
function placeLines(draft: DraftRecord, cells: readonly ImportCell[]): void {
  const [cell] = cells;
  if (!cell) return;
  const lines = cells
    .flatMap(({ text }) => text.split('\n'))
    .map((line) => line.replace(/\s+/g, ' ').trim());
  const filled = lines.filter(Boolean);
  if (draft.cells.has('city') || draft.cells.has('city_state_zip')) {
    draft.fill(cell, streetParts(draft, filled));
    return;
  }
  for (let end = filled.length; end > 0; end--) {
    const text = withoutPhone(filled.slice(0, end).join('\n')).text;
    const found = splitAddress(text, true) ?? splitForeignAddress(text);
    if (!found) continue;
    const { lines: before, ...place } = found;
    const parted = linesBefore(draft, before);
    const city = parted.pop();
    if (end < filled.length) draft.repaired(cell.label, 'what follows the city line was left out');
    draft.fill(cell, { ...streetParts(draft, parted), city, zip: '', ...place });
    return;
  }
  if (withoutNames(draft, filled).length > 0)
    draft.repaired(cell.label, 'no line of the address reads as a city, state and ZIP code');
  draft.fill(cell, { ...streetParts(draft, filled), city: '', state: '', zip: '' });
}

/** Even beside a city's column, the first of two lines may repeat the name. */
function dropNameLine(draft: DraftRecord, street: ImportCell): void {
  const second = draft.text('address2');
  if (street.label === 'address' || second === '' || isStreet(street.text)) return;
  if (withoutNames(draft, [street.text]).length > 0) return;
  for (const name of ['address', 'address2']) draft.take(name);
  draft.fill(street, { address: second, address2: '' });
}

/** Most programs keep a foreign province and postal code in the columns for state and ZIP. */
function moveForeignParts(draft: DraftRecord): void {
  if (isUsa(draft.text('country'))) return;
  for (const [domestic, foreign] of [
    ['state', 'province'],
    ['zip', 'postal_code'],
  ] as const) {
    const cell = draft.cells.get(domestic);
    if (!cell?.text || draft.text(foreign) !== '' || !draft.form.field(foreign)) continue;
    // Under Greenbar's own names a US value stays, and the edit report points out the clash.
    const isDomestic = isState(cell.text) || /^\d{5}(-\d{4})?$/.test(cell.text);
    if (cell.label === domestic && isDomestic) continue;
    draft.take(domestic);
    draft.fill(cell, { [foreign]: cell.text, [domestic]: '' });
  }
}

export function expandAddresses(draft: DraftRecord): void {
  const street = draft.cells.get('address');
  if (street) dropNameLine(draft, street);
  else if (draft.cells.has('address_line1')) {
    const targets = draft.cells.targets.filter((name) => name.startsWith('address_line'));
    placeLines(
      draft,
      targets.sort().flatMap((target) => draft.take(target) ?? []),
    );
  }
  const isWhole =
    street &&
    !draft.cells.has('city') &&
    !draft.cells.has('city_state_zip') &&
    splitAddress(street.text);
  const block = takeNameBlock(draft);
  const whole = draft.take(isWhole ? 'address' : 'full_address');
  const cityLine = draft.take('city_state_zip');
  if (block) placeAddress(draft, block, ['full_name', 'address']);
  if (whole) placeAddress(draft, whole, ['address']);
  if (cityLine) placeAddress(draft, cityLine, []);

  const extension = draft.take('zip_extension');
  const zip = draft.cells.get('zip');
  if (extension && !/^0*$/.test(extension.text)) {
    // `ZIP+4` heads the whole code as often as its last four digits.
    const text =
      extension.text.length > 4
        ? extension.text
        : `${(zip?.text ?? '').padStart(5, zip?.text ? '0' : '')}-${extension.text.padStart(4, '0')}`;
    draft.cells.set({ ...extension, target: 'zip', text });
  }
  moveForeignParts(draft);
}

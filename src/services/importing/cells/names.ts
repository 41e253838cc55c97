import { tradeWords } from '../../../../specs/vendors/qualifiers.ts';
import { looksLikeBusiness, splitOneLineName } from '../../../values/split-name.ts';
import { matchKey } from '../../../values/text.ts';
import { tinWrittenAs } from '../../../values/tin.ts';
import { nameKeys } from '../core/name-keys.ts';
import { cellFault, type DraftRecord, type ImportCell } from './draft.ts';

/** A name with a digit or an ampersand is not one person's either. */
const isBusinessName = (name: string): boolean =>
  looksLikeBusiness(name) || tradeWords.test(name) || /&|\d\b/.test(name);
const nameFields = ['first_name', 'middle_name', 'last_name', 'suffix'];

const wholeNames = ['legal_name', 'full_name', 'display_name'];

const noName = Object.fromEntries(nameFields.map((name) => [name, '']));

/** 1 and 2 are Publication 1220's codes, which other programs follow and add to. */
const tinTypes = new Map(
  Object.entries({
    1: 'EIN',
    2: 'SSN',
    3: 'ITIN',
    4: 'ATIN',
    fein: 'EIN',
    individual: 'SSN',
    unknown: '',
  }),
);

/** The kind of TIN that a code or some words stand for. Any other text comes back as it is. */
export function tinTypeOf(text: string): string {
  if (text === 'SSN' || text === 'EIN') return text;
  if (/social sec|\bssn\b/i.test(text)) return 'SSN';
  if (/\bitin\b|individual tax/i.test(text)) return 'ITIN';
  if (/employer id|\bein\b/i.test(text)) return 'EIN';
  return tinTypes.get(text.toLowerCase()) ?? text;
}

/** Form W-9 has one place for an SSN and another for an EIN. A row fills one of them. */
export function takeTinPair(draft: DraftRecord): void {
  const [ssn, ein] = [draft.take('tin_ssn'), draft.take('tin_ein')];
  const cell = ein?.text ? ein : (ssn ?? ein);
  if (!cell) return;
  if (ssn?.text && ein?.text && matchKey(ssn.text) !== matchKey(ein.text))
    throw cellFault(cell, 'The row has both an SSN and an EIN. Keep the one to be filed.');
  const isUntyped = /^\d+$/.test(cell.text) && draft.text('tin_type') === '';
  draft.fill(cell, {
    tin: cell.text,
    ...(isUntyped && { tin_type: cell === ein ? 'EIN' : 'SSN' }),
  });
}

/** The hyphens of a TIN, or a word such as Business, say which kind it is. The word wins. */
export function findTinType(draft: DraftRecord): void {
  if (!draft.form.field('tin_type')) return;
  const tin = draft.cells.get('tin') ?? draft.cells.get('ein');
  const written = tin && tinWrittenAs(tin.text);
  const stated = draft.cells.get('tin_type');
  if (stated?.text) {
    const text = tinTypeOf(stated.text);
    if (text !== stated.text) draft.cells.set({ ...stated, text });
    if (written && written !== text && (text === 'SSN' || text === 'EIN'))
      draft.repaired(stated.label, 'the kind of TIN was taken from here and not from its hyphens');
  } else if (written) {
    const tin_type = draft.form.field(tin.target)?.kind.tinTypeAfter?.(tin.text, 'SSN');
    draft.fill(tin, { tin_type });
  }
}

/** Line 3a of Form W-9 in words, as other programs keep it. Any other text is left for the field to refuse. */
const classWords = [
  [/sole prop|disregarded|single.member/i, 'S'],
  [/^(individual|person)$/i, 'P'],
  [/^business$|\bcorp|partnership|\btrust|\bestate/i, 'B'],
] as const;

function findClassification(draft: DraftRecord): void {
  const cell = draft.cells.get('classification');
  const code = cell && classWords.find(([words]) => words.test(cell.text))?.[1];
  if (cell && code) draft.cells.set({ ...cell, text: code });
}

/** The row says that it is filed under a person's name, whatever its TIN. */
const isOwnerNamed = (draft: DraftRecord): boolean => /^[PS]$/i.test(draft.text('classification'));

const tinTypeIn = (draft: DraftRecord): string =>
  draft.text('tin_type').toUpperCase().replace('BUSINESS', 'EIN');

const personIn = (draft: DraftRecord): string =>
  nameFields
    .map((name) => draft.text(name))
    .filter(Boolean)
    .join(' ');

/** Beside a business's name, a first and last name are those of its contact, unless they are said to be its owner's. */
function placeBusiness(draft: DraftRecord, cell: ImportCell): void {
  if (!isOwnerNamed(draft)) for (const name of nameFields) draft.take(name);
  draft.fill(cell, { business_name: cell.text, ...(!isOwnerNamed(draft) && noName) });
}

function placePerson(draft: DraftRecord, cell: ImportCell): void {
  const parts = { ...splitOneLineName(cell.text).name };
  const doubtful = !cell.text.includes(',') && /\p{L}\p{L}/u.test(parts.middle_name ?? '');
  if (doubtful)
    draft.repaired(
      cell.label,
      'a word that may belong to the last name was taken as a middle name',
    );
  for (const name of ['first_name', 'last_name']) draft.take(name);
  draft.fill(cell, draft.form.field('business_name') ? { ...parts, business_name: '' } : parts);
}

const couldBePerson = (text: string): boolean => !isBusinessName(text) && /\S[ ,]+\S/.test(text);

function placeName(draft: DraftRecord, cell: ImportCell): void {
  const isBusiness =
    (tinTypeIn(draft) === 'EIN' && !isOwnerNamed(draft)) || !couldBePerson(cell.text);
  (isBusiness && draft.form.field('business_name') ? placeBusiness : placePerson)(draft, cell);
}

/** A vendor list's company. With an SSN it is the trade name of the person who is named beside it. */
function placeFirm(draft: DraftRecord, firm: ImportCell, whole: ImportCell | undefined): void {
  const type = isOwnerNamed(draft) ? 'SSN' : tinTypeIn(draft);
  if (type === 'EIN' || (type === '' && isBusinessName(firm.text))) {
    placeBusiness(draft, whole?.target === 'legal_name' ? whole : firm);
    return;
  }
  const isOwner =
    whole && couldBePerson(whole.text) && matchKey(whole.text) !== matchKey(firm.text);
  if (draft.text('last_name') === '' && isOwner && type !== '') placePerson(draft, whole);
  if (draft.text('last_name') === '') placeName(draft, firm);
  else if (matchKey(firm.text) !== matchKey(personIn(draft)))
    draft.fill(firm, { business_name: firm.text });
}

/** A whole name beside a first and last name: the same person again, or the business that they speak for. */
function settleNames(draft: DraftRecord, whole: ImportCell): void {
  const type = tinTypeIn(draft);
  const says = (name: string): boolean => matchKey(whole.text).includes(matchKey(draft.text(name)));
  const isSame = says('last_name') && says('first_name') && !isBusinessName(whole.text);
  const isListName = whole.target === 'display_name';
  if (isSame || (isListName && type !== '' && type !== 'EIN')) return;
  if (type === 'EIN' || isBusinessName(whole.text) || (isListName && !says('last_name')))
    placeBusiness(draft, whole);
  else if (!says('last_name')) placeName(draft, whole);
}

function placeCompanyName(draft: DraftRecord, whole: ImportCell | undefined): void {
  const person = personIn(draft);
  const parts = nameFields.flatMap((name) => draft.take(name) ?? []);
  const from = whole ?? parts[0];
  // Beside a company's own name, a person's may be that of its contact.
  if (isOwnerNamed(draft) || (!whole && draft.text('name') === ''))
    for (const part of parts)
      if (part.text) draft.fill(part, { [`owner_${part.target}`]: part.text });
  if (from) draft.fill(from, { name: whole?.text ?? person });
}

/** The name by which the other program lists the payee is kept, since its reports have no other. */
function keepListName(draft: DraftRecord, named: readonly ImportCell[]): void {
  const listed = named.at(-1);
  if (!listed || !draft.form.field('list_name')) return;
  const own = [draft.text('business_name'), personIn(draft)].map(matchKey);
  if (!nameKeys(listed.text).some((key) => own.includes(key)))
    draft.fill(listed, { list_name: listed.text });
}

/** Makes a form's own name fields from a name in one cell, or a company's name from a person's. */
export function expandNames(draft: DraftRecord): void {
  findClassification(draft);
  const either = draft.take('last_or_business');
  const firm = draft.take('firm_name');
  const person = draft.take('person_name');
  const named: ImportCell[] = [];
  for (const name of wholeNames) {
    const cell = draft.take(name);
    if (cell?.text) named.push(cell);
  }
  // A list of vendors may give a business's contact as its full name.
  const isEin = named.length > 1 && tinTypeIn(draft) === 'EIN' && named[0]?.target !== 'legal_name';
  let whole = (isEin ? named.find(({ text }) => isBusinessName(text)) : undefined) ?? named[0];
  if (person?.text && draft.text('last_name') === '') {
    if (whole && couldBePerson(person.text)) placePerson(draft, person);
    else whole = person;
  }
  if (either) {
    const isLast = draft.text('first_name') !== '' || !draft.form.field('business_name');
    if (isLast) draft.fill(either, { last_name: either.text });
    else if (either.text !== '') whole = either;
  }
  if (!draft.form.field('last_name')) {
    placeCompanyName(draft, whole);
    return;
  }
  const last = draft.cells.get('last_name');
  const business = draft.text('business_name');
  if (firm?.text) placeFirm(draft, firm, whole);
  // Some programs put the whole name in both the first and the last name's column.
  else if (last?.text.includes(' ') && last.text === draft.text('first_name'))
    placeName(draft, last);
  else if (!whole) return;
  else if (business !== '' && matchKey(whole.text) === matchKey(business)) return;
  else if (business !== '' && whole.target === 'display_name' && !last?.text)
    placeFirm(draft, { ...whole, text: business }, whole);
  else if (!last?.text) placeName(draft, whole);
  else if (draft.form.field('business_name')) settleNames(draft, whole);
  draft.isNameWhole = !firm?.text && !last?.text && business === '';
  keepListName(draft, named);
}

/** Every name that the row has, to know an address line that repeats one. */
export function namesIn(draft: DraftRecord): string[] {
  const cells = [...wholeNames, 'person_name', 'firm_name', 'business_name', 'name', 'name2'];
  const short = `${draft.text('first_name')} ${draft.text('last_name')}`.trim();
  return [
    ...cells.map((name) => draft.text(name)),
    draft.text('last_or_business'),
    personIn(draft),
    short,
  ].filter(Boolean);
}

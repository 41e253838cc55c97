import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abandonedKeys, decodeKeys, idle, type Key } from '../../screens/terminal/keys.ts';
import { shared } from '../support/folders.ts';

function decode(...chunks: string[]) {
  const all: Key[] = [];
  chunks.reduce((state, chunk) => {
    const result = decodeKeys(state, chunk);
    all.push(...result.keys);
    return result.state;
  }, idle);
  return all.map((key) =>
    key.name === 'text' ? key.text : key.name === 'paste' ? `<${key.text}>` : key.name,
  );
}

const sequences = Object.entries({
  '\x1bOP': 'F1',
  '\x1b[11~': 'F1',
  '\x1b[[A': 'F1',
  '\x1b[[E': 'F5',
  '\x1bOT': 'F5',
  '\x1b[24~': 'F12',
  '\x1bO[': 'F12',
  '\x1b[1;2P': 'F13',
  '\x1b[25~': 'F13',
  '\x1bO2Q': 'F14',
  '\x1b[1;2R': 'F15',
  '\x1b[34~': 'F20',
  '\x1b[23$': 'F21',
  '\x1b[11^': 'F23',
  '\x1b[24;2~': 'F24',
  '\x1b1': 'F1',
  '\x1b0': 'F10',
  '\x1b=': 'F12',
  '\x1b!': 'F13',
  '\x1b_': 'F23',
  '\x1b+': 'F24',
  '\x1b[Z': 'backTab',
  '\x1b\t': 'backTab',
  '\x1bOM': 'fieldExit',
  '\x0b': 'fieldExit',
  '\x1bOq': '1',
  '\x1b[2~': 'insert',
  '\x1b[3~': 'delete',
  '\x7f': 'backspace',
  '\x1bOH': 'home',
  '\x1b[7~': 'home',
  '\x1b[4~': 'end',
  '\x1bOA': 'up',
  '\x1b[6~': 'pageDown',
  '\t': 'tab',
  '\r': 'enter',
  '\r\n': 'enter',
  ñ: 'ñ',
  '[': '[',
  '😀': '😀',
  '\x1b[200~a\tb\r\x1bOP\x1b[201~': '<a\tb\r\x1bOP>',
});

test.each(sequences)('%j is %s', (sequence, key) => {
  expect(decode(sequence)).toEqual([key]);
});

test('keys typed ahead in one read are all kept', () => {
  expect(decode('12\t\x7f\x7f\x1bOR3\r\r')).toEqual([
    '1',
    '2',
    'tab',
    'backspace',
    'backspace',
    'F3',
    '3',
    'enter',
    'enter',
  ]);
});

test('a sequence that is no key of ours is dropped whole, and the next key is not', () => {
  expect(decode('\x1b[1;5Pa\x1b[99~b\x1b[?62;4cc\x1b\x1b[Ad\x1be\x00')).toEqual([
    'a',
    'b',
    'c',
    'up',
    'd',
    'e',
  ]);
});

test('a paste whose end never comes is still delivered', () => {
  expect(abandonedKeys(decodeKeys(idle, '\x1b[200~abc').state)).toEqual([
    { name: 'paste', text: 'abc' },
  ]);
});

function split(input: string, cuts: number[]) {
  const characters = [...input];
  const points = [
    0,
    ...cuts.map((cut) => cut % (characters.length + 1)).sort((a, b) => a - b),
    characters.length,
  ];
  return points.slice(1).map((end, at) => characters.slice(points[at], end).join(''));
}

test('any run of keys decodes to those keys under any split', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...sequences)),
      fc.array(fc.nat(), { maxLength: 40, size: 'max' }),
      (run, cuts) => {
        expect(decode(...split(run.map(([sequence]) => sequence).join(''), cuts))).toEqual(
          run.map(([, key]) => key),
        );
      },
    ),
    { numRuns: 500 },
  );
});

test('even noise decodes the same under any split', () => {
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom(...'\x1b\x1b[[O0123;~$^PA\r\nx'),
        maxLength: 60,
        size: 'max',
      }),
      fc.array(fc.nat()),
      (noise, cuts) => {
        expect(decode(...split(noise, cuts))).toEqual(decode(noise));
      },
    ),
    { numRuns: 500 },
  );
});

test("every key in terminfo's tables is decoded, for each terminal but SCO's", (context) => {
  const terminals = JSON.parse(readFileSync(shared(context, 'reference/stack/keys.json'), 'utf8'));
  const names = {
    khome: 'home',
    kend: 'end',
    kich1: 'insert',
    kdch1: 'delete',
    kpp: 'pageUp',
    knp: 'pageDown',
    kcbt: 'backTab',
    kent: 'fieldExit',
    kbs: 'backspace',
  };
  delete terminals['putty-sco'];
  for (const [capability, written] of Object.values<object>(terminals).flatMap((keys) =>
    Object.entries(keys),
  )) {
    const sequence = written
      .replace('^?', '\x7f')
      .replace('^H', '\b')
      .replace('^I', '\t')
      .replace('\\^', '^')
      .replace('\\E', '\x1b');
    expect(decode(sequence), written).toEqual([names[capability] ?? capability.replace('kf', 'F')]);
  }
});

// The quick writer and reader, held against the general ones.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XmlBytes } from '../../src/engine/xml/bytes.ts';
import { serialize } from '../../src/engine/xml/element.ts';
import { parsePlainXml } from '../../src/engine/xml/parse-plain.ts';
import { parseXml } from '../../src/engine/xml/parse.ts';

const names = fc.constantFrom('TIN', 'Amt', 'AmtX', 'RecipientDetail', 'RecipientDetail2');

const treeOf = (text: fc.Arbitrary<string>) =>
  fc.letrec((tie) => ({
    element: fc.oneof(
      { maxDepth: 3 },
      fc.record({ name: names, text, children: fc.constant([]) }),
      fc.record({
        name: names,
        text: fc.constant(''),
        children: fc.array(tie('element'), { minLength: 1, maxLength: 4 }),
      }),
    ),
  })).element;

const opening = '<?xml version="1.0" encoding="UTF-8"?>\n<Root xmlns="urn:example">\n';
const documents = fc
  .array(treeOf(fc.string({ maxLength: 20 })), { minLength: 1, maxLength: 4 })
  .map((trees) => `${opening}${trees.map((one) => serialize(one, 1)).join('')}</Root>\n`);

test('elements become the bytes of their text', () => {
  fc.assert(
    fc.property(
      treeOf(fc.string({ unit: 'grapheme' })),
      fc.integer({ min: 1, max: 60 }),
      (tree, times) => {
        const bytes = new XmlBytes();
        for (let count = 0; count < times; count++) bytes.add(tree, 2);
        expect(Buffer.concat(bytes.finish()).toString()).toBe(serialize(tree, 2).repeat(times));
      },
    ),
  );
});

test('a plain document is read as a full parser reads it, wherever it is cut into pieces', () => {
  fc.assert(
    fc.property(documents, fc.integer({ min: 1, max: 40 }), (text, size) => {
      const pieces = [
        opening,
        ...text.slice(opening.length).match(new RegExp(`[^]{1,${size}}`, 'g')),
      ];
      expect(parsePlainXml(pieces.map((one) => Buffer.from(one)))).toEqual(
        parseXml(Buffer.from(text)),
      );
    }),
  );
});

test('the plain reader gives up on a changed document, or reads it as a full parser does', () => {
  const inserted = fc.constantFrom(
    ...[
      '',
      ' ',
      '\n',
      '\r',
      '\t',
      '<',
      '>',
      '/',
      '&',
      'x',
      'é',
      '\0',
      '"',
      ']]>',
      '&#65;',
      '&nbsp;',
    ],
    ...[
      '<TIN>',
      '</TIN>',
      '<TIN/>',
      '<!-- -->',
      '<![CDATA[x]]>',
      '<!DOCTYPE Root>',
      '</Root>',
      ' a="1"',
      'p:',
    ],
  );
  let read = 0;
  fc.assert(
    fc.property(documents, fc.nat(), fc.nat(3), inserted, (text, place, removed, put) => {
      const at = place % (text.length + 1);
      const bytes = Buffer.from(text.slice(0, at) + put + text.slice(at + removed));
      const plain = parsePlainXml([bytes]);
      if (!plain) return;
      read += 1;
      expect(plain).toEqual(parseXml(bytes));
    }),
    { numRuns: 3000 },
  );
  expect(read).toBeGreaterThan(50);
});

// A transmission whose returns are read as they go by, so that the largest is never in memory whole.
import { irisForm, specOfFormType } from '../../../../specs/irs/iris.ts';
import { textAt, type XmlElement } from '../../../engine/xml/element.ts';
import { parsePlainXml } from '../../../engine/xml/parse-plain.ts';
import { parseXml, type ParsedXml, type XmlWatcher } from '../../../engine/xml/parse.ts';
import { checkShape } from '../../../engine/xml/shape.ts';
import { once } from '../../../values/memo.ts';
import type { Row } from '../../../values/row.ts';
import { returnFrom } from './read.ts';
import { transmissionIn } from './transmission.ts';

/**
 * A record that has the schema's shape. Its payee and boxes are in `row`, and its children are only
 * those before the payee: its year, IDs and indicators.
 */
export interface AbridgedRecord extends XmlElement {
  readonly row: Row;
}

export const isAbridged = (record: XmlElement): record is AbridgedRecord => 'row' in record;

/** What abridges each sound record of one reading. Any other stays whole, to be judged later. */
function abridger(): XmlWatcher['abridge'] {
  const fileSoFar = once(transmissionIn);
  const formOf = once(({ children: [header] }: XmlElement) => {
    const type = textAt(header, 'FormTypeCd') ?? '';
    return { spec: specOfFormType(type), recordName: `Form${type}Detail` };
  });
  return (ended: XmlElement, inside: readonly XmlElement[]): XmlElement => {
    if (inside.length !== 3) return ended;
    const [root, submission, list] = inside;
    if (!root || submission?.name !== 'IRSubmission1Grp' || list?.name !== 'IRSubmission1Detail')
      return ended;
    const { manifest, version } = fileSoFar(root);
    const { spec, recordName } = formOf(submission);
    if (!manifest || !spec || ended.name !== recordName) return ended;
    const payeeAt = ended.children.findIndex(({ name }) => name === 'RecipientDetail');
    if (payeeAt < 0 || checkShape(ended, irisForm(spec, version).shape).length > 0) return ended;
    const { name, text, line } = ended;
    const children = ended.children.slice(0, payeeAt);
    const abridged: AbridgedRecord = { name, text, children, line, row: returnFrom(spec, ended) };
    return abridged;
  };
}

/** As `parseXml`, with each sound record abridged. The pieces may be gone through twice. */
export const parseAbridged = (source: Buffer | Iterable<Uint8Array>): ParsedXml =>
  parsePlainXml(Buffer.isBuffer(source) ? [source] : source, abridger()) ??
  parseXml(source, { abridge: abridger() });

// The totals of Form W-3c, as a file copy. The IRS's form was not at hand, so this follows the W-2c's pairs.
import { amountBox, blockBox, type Face, face, shade, textBox, words } from './face.ts';
import { fileCopyLegend } from './notice.ts';
import { w2Captions } from './w2.ts';
import { paired, pairedGrid, pairedWages, pairHeadings } from './w2c.ts';

export const w3cFace = (year: number): Face =>
  face(
    `W-3c ${year}`,
    words(fileCopyLegend('SSA'), [36, 759, 576, 772], { size: 11, bold: true, align: 'center' }),
    blockBox('issuer', '', w2Captions.c, [36, 660, 309.6, 756]),
    textBox('corrected', '', 'Tax year/Form corrected', [309.6, 732, 446.4, 756]),
    textBox('count', '', 'Total number of Forms W-2c', [446.4, 732, 576, 756]),
    textBox('issuer_tin', '', w2Captions.b, [309.6, 708, 446.4, 732]),
    textBox('establishment', '', 'Establishment number', [446.4, 708, 576, 732]),
    textBox('kind_of_payer', '', 'Kind of payer', [309.6, 684, 576, 708]),
    textBox('kind_of_employer', '', 'Kind of employer', [309.6, 660, 576, 684]),
    pairHeadings(660),
    pairedGrid(648),
    pairedWages(11, 0, 552),
    pairedWages(10, 1, 552),
    paired(1, 504, 528, (at) => amountBox('box12a', '12a', 'Deferred compensation', at)),
    shade([36, 504, 309.6, 528]),
    pairedWages(16, 0, 504),
    pairedWages(17, 1, 504),
    pairedWages(18, 0, 480),
    pairedWages(19, 1, 480),
    textBox('contact_name', '', 'Employer’s contact person', [36, 432, 309.6, 456]),
    textBox('contact_phone', '', 'Employer’s telephone number', [309.6, 432, 576, 456]),
    textBox('contact_fax', '', 'Employer’s fax number', [36, 408, 309.6, 432]),
    textBox('contact_email', '', 'Employer’s email address', [309.6, 408, 576, 432]),
    words('Form W-3c  Transmittal of Corrected Wage and Tax Statements', [36, 388, 576, 403], {
      size: 13,
      bold: true,
    }),
  );

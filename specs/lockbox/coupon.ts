// A stand-in for the IL-501 coupon, 8 1/2 by 3 5/8 inches, at the foot of a letter page.
import { amountBox, blockBox, dashes, face, slot, textBox, tick, words } from '../paper/face.ts';

const top = 3.625 * 72;
const months = ['Jan-Mar', 'Apr-Jun', 'Jul-Sep', 'Oct-Dec'];

export const couponFace = face(
  'IL-501 payment coupon',
  dashes([0, top, 612, top]),
  words('IL-501 Payment Coupon', [36, 226, 300, 246], { size: 14, bold: true }),
  words(
    'Mail to: Illinois Department of Revenue, PO Box 19447, Springfield IL 62794-9447',
    [36, 211, 576, 224],
    { size: 9 },
  ),
  textBox('tax_year', '', 'Tax year', [36, 174, 106, 202]),
  textBox('fein', '', 'FEIN', [106, 174, 236, 202]),
  textBox('sequence', '', 'Sequence number', [236, 174, 326, 202]),
  blockBox('business', '', 'Business name and address', [36, 98, 326, 174]),
  textBox('phone', '', 'Daytime phone', [36, 70, 326, 98]),
  words('Quarter in which the tax was withheld', [356, 188, 576, 200], { size: 9 }),
  ...months.map((name, at) => [
    tick(`quarter${at + 1}`, `Quarter ${at + 1}`, 356 + at * 57, 168, 12),
    words(`${at + 1}  ${name}`, [356 + at * 57, 152, 410 + at * 57, 164], { size: 8 }),
  ]),
  amountBox('amount', '', 'Amount paid', [356, 98, 576, 128], { heavy: true }),
);

/** Centered, ten characters to the inch, between a quarter and half an inch above the edge. */
export const scanLineFace = face(
  'IL-501 scan line',
  slot('scan_line', 'Scan line', [36, 20, 576, 34], {
    align: 'center',
    size: 12,
    fixedPitch: true,
  }),
);

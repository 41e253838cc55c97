// The Department's answer to a ZIP. Each line is a prefix, and for a header also one of these records.
import { digits, money, number, record, type Slot, text } from '../../src/engine/fixed/layout.ts';
import type { LockboxLayout, LockboxSlot } from './records.ts';
import { numberedRecord, pointed } from './transmission.ts';

export const prefixRecord = record('ACK', 'Start of every line', {}, [
  text(1, 2, 'record'),
  digits(3, 6, 'record_type'),
  number(7, 11, 'record_number'),
  text(12, 14, 'error'),
  digits(15, 17, 'field'),
]);

const amount = (start: number, end: number, name: string): LockboxSlot =>
  pointed(money(start, end, name));

export const recountOf = (name: string): string => `recounted_${name}`;

/** The Department's own figure for the field of that name. */
const recount = (slot: Slot): LockboxSlot => ({ ...slot, name: recountOf(slot.name) });

export const headerAnswer = numberedRecord(['//', '0100'], 'Answer to the header', [
  [20, text(7, 26, 'configuration')],
  [30, text(27, 76, 'file_name')],
  [40, amount(77, 94, 'department_amount')],
  [45, amount(95, 112, 'form_amount')],
  [50, number(113, 122, 'payments')],
  [60, number(123, 132, 'images')],
  [65, number(133, 142, 'other_papers')],
  [70, number(143, 152, 'forms')],
  [80, number(153, 162, 'batches')],
  [90, number(163, 172, 'deposits')],
  [100, recount(amount(173, 190, 'department_amount'))],
  [110, recount(amount(191, 208, 'form_amount'))],
  [120, recount(number(209, 218, 'payments'))],
  [130, recount(number(219, 228, 'images'))],
  [135, recount(number(229, 238, 'other_papers'))],
  [140, recount(number(239, 248, 'forms'))],
  [150, recount(number(249, 258, 'batches'))],
  [160, recount(number(259, 268, 'deposits'))],
  [170, text(269, 269, 'process_type', { codes: ['T', 'P'] })],
  [180, text(270, 270, 'status', { codes: ['A', 'R', 'E'] })],
  [181, number(271, 280, 'line_amounts')],
  [182, recount(number(281, 290, 'line_amounts'))],
]);

const depositAnswer = numberedRecord(['01', '9000'], 'Answer to a deposit', [
  [20, text(7, 10, 'lockbox_number')],
  [30, digits(11, 18, 'deposit_date')],
  [40, digits(19, 24, 'log_page')],
  [50, text(25, 26, 'institution')],
  [60, text(27, 35, 'reserved')],
  [70, text(36, 37, 'account_qualifier')],
  [80, text(38, 54, 'reserved')],
  [90, amount(55, 71, 'department_amount')],
  [95, amount(72, 88, 'form_amount')],
  [100, number(89, 98, 'batches')],
  [110, number(99, 112, 'forms')],
  [120, number(113, 126, 'images')],
  [130, number(127, 140, 'payments')],
  [135, number(141, 150, 'other_papers')],
  [140, recount(amount(151, 167, 'department_amount'))],
  [145, recount(amount(168, 184, 'form_amount'))],
  [150, recount(number(185, 194, 'batches'))],
  [160, recount(number(195, 208, 'forms'))],
  [170, recount(number(209, 222, 'images'))],
  [180, recount(number(223, 236, 'payments'))],
  [190, recount(number(237, 246, 'other_papers'))],
  [191, number(247, 256, 'line_amounts')],
  [192, recount(number(257, 266, 'line_amounts'))],
]);

const batchAnswer = numberedRecord(['03', '0300'], 'Answer to a batch', [
  [20, amount(7, 20, 'department_amount')],
  [25, amount(21, 34, 'form_amount')],
  [30, number(35, 37, 'forms')],
  [35, number(38, 47, 'other_papers')],
  [40, digits(48, 55, 'received')],
  [50, text(56, 67, 'batch')],
  [60, text(68, 127, 'reserved')],
  [70, text(128, 129, 'batch_type')],
  [80, recount(amount(130, 143, 'department_amount'))],
  [85, recount(amount(144, 157, 'form_amount'))],
  [90, recount(number(158, 160, 'forms'))],
  [95, recount(number(161, 170, 'other_papers'))],
  [96, number(171, 180, 'line_amounts')],
  [97, recount(number(181, 190, 'line_amounts'))],
]);

export const transactionAnswer = numberedRecord(['02', '0400'], 'Answer to a transaction', [
  [20, text(7, 32, 'transaction_id')],
  [30, amount(33, 46, 'department_amount')],
  [35, amount(47, 60, 'form_amount')],
  [40, number(61, 65, 'payments')],
  [50, number(66, 75, 'images')],
  [60, number(76, 80, 'forms')],
  [65, number(81, 90, 'other_papers')],
  [66, digits(91, 109, 'locator')],
  [70, recount(amount(110, 123, 'department_amount'))],
  [80, recount(amount(124, 137, 'form_amount'))],
  [90, recount(number(138, 142, 'payments'))],
  [110, recount(number(143, 152, 'images'))],
  [120, recount(number(153, 157, 'forms'))],
  [130, recount(number(158, 167, 'other_papers'))],
  [131, number(168, 177, 'line_amounts')],
  [132, recount(number(178, 187, 'line_amounts'))],
]);

export const answerRecords: readonly LockboxLayout[] = [
  headerAnswer,
  depositAnswer,
  batchAnswer,
  transactionAnswer,
];

import type { FixedFormat } from '../../src/engine/fixed/format.ts';
import { Grammar } from '../../src/engine/fixed/grammar.ts';
import { efw2 } from './efw2.ts';
import {
  rcaRecord,
  rceRecord,
  rcfRecord,
  rcoRecord,
  rcsRecord,
  rctRecord,
  rcuRecord,
  rcvRecord,
  rcwRecord,
} from './efw2c-records.ts';

export const efw2c: FixedFormat = {
  name: 'efw2c',
  title: 'Forms W-2c for SSA (EFW2C)',
  agency: efw2.agency,
  years: efw2.years,
  editions: [
    {
      since: 2026,
      title: 'SSA Pub. 42-014 for tax year 2024, with the fields that are new in 2026',
      standing: 'second-hand',
      caution: "SSA's 2026 text was not seen. A build warns of each new field that it fills.",
    },
    { since: 2024, until: 2024, title: 'SSA Pub. 42-014 for tax year 2024', standing: 'agency' },
    { until: 2025, title: 'The 2024 layout', standing: 'second-hand' },
  ],
  agencyTest: efw2.agencyTest,
  recordLength: 1024,
  lineEnd: '\r\n',
  grammar: new Grammar('RCA ( RCE ( RCW RCO? RCS* )+ RCT RCU? RCV? )+ RCF'),
  records: [
    rcaRecord,
    rceRecord,
    rcwRecord,
    rcoRecord,
    rcsRecord,
    rctRecord,
    rcuRecord,
    rcvRecord,
    rcfRecord,
  ],
  yearField: { record: 'RCE', name: 'tax_year' },
};

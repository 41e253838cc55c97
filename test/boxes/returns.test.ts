// Each form has a return with every box filled, and for each box one that differs in that box alone.
import { describe, expect, test } from 'vitest';
import { partyAndOfficeFields, type ReturnSpec } from '../../specs/forms/returns/declaration.ts';
import { federalCorrecting } from '../../src/features/form1099/core/iris-correcting.ts';
import { returnType, specsIn } from '../../src/features/form1099/core/types.ts';
import { pub1220Correcting } from '../../src/features/form1099/pub1220/correcting.ts';
import { payeeValues } from '../../src/features/form1099/pub1220/values.ts';
import { changedFields } from '../../src/services/filings/changes.ts';
import { once } from '../../src/values/memo.ts';
import { changed } from '../../src/values/row.ts';
import { printedText } from '../services/printing/pdf.ts';
import { aPayee } from '../services/printing/returns-data.ts';
import { irisElementsOf } from '../support/iris.ts';
import { type Office, officeWith } from '../support/office.ts';
import {
  boxesOf,
  byCase,
  caseName,
  isAmount,
  leastAmount,
  samples,
  Survey,
  type SurveyedBox,
  taxYears,
  withCommas,
} from './survey.ts';

const company = { company: '100', ein: '375550101' };

/** A second address is in the US unless one of these parts of it is the box in question. */
const abroad = /^(?!foreign_).+_(country|province|postal_code)$/;

function filledReturn(spec: ReturnSpec, year: number) {
  const boxes = boxesOf(spec.form, year, partyAndOfficeFields);
  const valuesOf = (some: SurveyedBox[]) =>
    Object.fromEntries(some.map((box) => [box.name, samples(box, boxes.indexOf(box))[0]]));
  const lines = spec.states ? { state1: 'IL', locality1_state: 'IL' } : {};
  const row = { ...aPayee, ...valuesOf(boxes.filter(({ name }) => !abroad.test(name))), ...lines };
  /** The return, before and after a change in one box. */
  const pair = once((box: SurveyedBox) => {
    const prefix = box.name.replace(/(country|province|postal_code)$/, '');
    const before = abroad.test(box.name)
      ? changed(
          { ...valuesOf(boxes), ...row },
          { [`${prefix}state`]: undefined, [`${prefix}zip`]: undefined },
        )
      : row;
    return [
      before,
      changed(before, { [box.name]: samples(box, boxes.indexOf(box), 37 * leastAmount(spec))[1] }),
    ];
  });
  const edit = `specs/forms/returns/${spec.name.toLowerCase()}.ts`;
  return { spec, boxes, row, pair, edit, survey: new Survey(spec.name, year) };
}

function store({ workspace: { library, year } }: Office, returns: [ReturnSpec, object][]) {
  library.write('test', (transaction) =>
    returns.forEach(([spec, row], at) =>
      returnType(spec, year).put(transaction, year, {
        ...row,
        payee: String(at),
        account: 'A',
        last_name: caseName(at),
      }),
    ),
  );
}

describe.each(taxYears)('in %i', (year) => {
  const everyForm = () => specsIn(year).map((spec) => filledReturn(spec, year));

  test("every box is on the recipient's copy", async () => {
    const forms = everyForm();
    const office = await officeWith([], {}, year);
    const cases = new Map(
      forms.flatMap(({ spec, boxes, pair }) =>
        boxes.flatMap((box) => pair(box).map((row) => [row, spec] as const)),
      ),
    );
    const rows = [...cases.keys()];
    store(
      office,
      [...cases].map(([row, spec]) => [spec, row]),
    );
    const texts = byCase(await printedText(office, '1099', { copy: 'B' }));
    for (const { spec, boxes, pair, survey } of forms) {
      const edit = 'specs/paper/returns/editions/ or substitute.ts';
      survey.look({ what: 'the printed form', edit, omission: 'paper' }, boxes, (box) => {
        const [before, after] = pair(box).map((row) => texts[rows.indexOf(row)]);
        if (isAmount(box) && spec.transmittal)
          return pair(box).every((row, at) =>
            [before, after][at].includes(withCommas(row[box.name]).slice(0, -3)),
          );
        return isAmount(box)
          ? before.includes(withCommas(pair(box)[0][box.name])) && after.includes('.37')
          : before !== after;
      });
    }
    expect(forms.flatMap(({ survey }) => survey.faults)).toEqual([]);
  });

  test("every amount is in the edit report's totals, and the 1096 adds up those that its form names", async () => {
    const forms = everyForm();
    const office = await officeWith([], {}, year);
    store(
      office,
      forms.map(({ spec, row }) => [spec, row]),
    );
    const report = (await office.text('check'))
      .split(/Form 1096 totals|Totals, in whole dollars/)
      .slice(1);
    const transmittals = (await printedText(office, '1096')).split('\n\n');
    for (const [at, { spec, boxes, row, survey }] of forms.entries()) {
      survey.look(
        {
          what: "the edit report's totals",
          edit: 'src/features/form1099/core/edit-report.ts',
          omission: 'edit report totals',
        },
        boxes.filter(isAmount),
        ({ name }) => report[at].includes(withCommas(row[name])),
      );
      const named = [...spec.total, ...(spec.withheld ? [spec.withheld] : [])];
      expect(
        named.filter((name) => spec.form.field(name)?.kind.type !== 'money'),
        spec.name,
      ).toEqual([]);
      if (spec.transmittal) continue;
      const transmittal = transmittals.shift();
      const total = spec.total.reduce((sum, name) => sum + (row[name] ?? 0), 0);
      // The instructions for box 5 ask for no entry with these.
      if (total > 0 && !['1098-T', '1099-A', '1099-G'].includes(spec.name))
        expect(transmittal, spec.name).toContain(withCommas(total));
      if (spec.withheld) expect(transmittal, spec.name).toContain(withCommas(row[spec.withheld]));
    }
    expect(forms.flatMap(({ survey }) => survey.faults)).toEqual([]);
  });

  test('a change in any one box is found, calls for a correction and reaches each file', () => {
    const forms = everyForm();
    for (const { spec, boxes, pair, edit, survey } of forms) {
      // State and local lines are not corrected with the IRS, and the states' own tests cover them.
      const own = boxes.filter(({ name, declared }) => name === declared);
      const filed = (box: SurveyedBox) => {
        const [before, row] = pair(box);
        return {
          type: returnType(spec, year),
          was: { company, entry: { row: before } },
          now: { company, row },
        };
      };
      const differs = (write) => (box: SurveyedBox) => {
        const [before, after] = pair(box).map((row) => JSON.stringify(write(row)));
        return before !== after;
      };
      const corrects = (rules) => (box: SurveyedBox) =>
        rules.steps(filed(box), spec, year, []).length > 0;

      survey.look(
        { what: 'the changes since filing', edit: 'src/services/filings/changes.ts' },
        boxes,
        (box) => changedFields(filed(box)).some(({ field }) => field === box.name),
      );
      survey.look(
        { what: "the IRS's corrections", edit: 'src/features/form1099/core/iris-correcting.ts' },
        own,
        corrects(federalCorrecting),
      );
      if (spec.iris) {
        survey.look(
          { what: 'the IRIS file', edit: `\`iris\` in ${edit}`, omission: 'IRIS' },
          own,
          differs((row) => irisElementsOf(spec, row, company, year, '5.0.7')),
        );
      }
      if (spec.pub1220) {
        const written = differs((row) => payeeValues(spec, row, company, year));
        survey.look(
          {
            what: 'the Publication 1220 file or its corrections',
            edit: `\`pub1220\` in ${edit}`,
            omission: 'Publication 1220',
          },
          own,
          (box) => written(box) && corrects(pub1220Correcting)(box),
        );
      }
    }
    expect(forms.flatMap(({ survey }) => survey.faults)).toEqual([]);
  });
});

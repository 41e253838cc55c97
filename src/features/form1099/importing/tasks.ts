import { irisXml } from '../../../../specs/irs/iris.ts';
import { pub1220 } from '../../../../specs/irs/pub1220.ts';
import type { KnownFiles } from '../../../services/importing/agency-files.ts';
import type { FormTotals } from '../../../services/importing/as-sent.ts';
import { filedImportTask } from '../../../services/importing/filed-import.ts';
import type { Task } from '../../../tasks/task.ts';
import { loadOfFiledReturns } from '../core/filed-returns.ts';
import { isEmptyReturn } from '../core/review.ts';
import { specNamed } from '../core/types.ts';

function totalsOf(form: string, year: number): FormTotals {
  const spec = specNamed(form, year);
  return {
    isEmpty: (row) => isEmptyReturn(spec, row),
    income: spec.total,
    withheld: spec.withheld === undefined ? [] : [spec.withheld],
  };
}

export const importPub1220Task = (known: KnownFiles): Task =>
  filedImportTask(known, {
    name: 'import pub1220',
    command: 'IMP1220',
    title: 'Import a Publication 1220 (FIRE) file',
    what: 'returns',
    // Another program's file went to the IRS, through FIRE.
    format: { ...pub1220, agency: irisXml.agency },
    totalsOf,
    async load(path, bytes) {
      const { readAnyPub1220 } = await import('./pub1220.ts');
      return loadOfFiledReturns(path, readAnyPub1220(bytes), ['record', 'position']);
    },
  });

export const importIrisTask = (known: KnownFiles): Task =>
  filedImportTask(known, {
    name: 'import iris',
    command: 'IMPIRIS',
    title: 'Import a filed year of returns from IRIS XML',
    what: 'returns',
    format: irisXml,
    totalsOf,
    load: async (path, bytes) =>
      loadOfFiledReturns(path, (await import('./iris.ts')).readIris(bytes)),
  });

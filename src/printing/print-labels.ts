import { code, wholeNumber } from '../engine/forms/kinds.ts';
import { describeKey } from '../records/record-type.ts';
import { combineParameter, companiesParameter, parameter } from '../tasks/parameters.ts';
import { task } from '../tasks/task.ts';
import { fullName } from '../values/name.ts';
import { employees } from '../w2/employees.ts';
import { addressLines, joined } from './address.ts';
import { labelsPrintout } from './labels.ts';
import {
  employeeParameter,
  orderParameter,
  outputParameters,
  selectParameter,
} from './parameters.ts';
import { print } from './print.ts';
import { offsetsOf } from './printers.ts';
import { isPdfName } from './spool/delivery.ts';
import { chooseStaff } from './w2/staff.ts';

export const printLabelsTask = task({
  name: 'print labels',
  command: 'PRTLBL',
  title: 'Print mailing labels',
  reports: true,
  parameters: [
    companiesParameter,
    parameter(
      'label',
      code({ '5160': '30-up', '5161': '20-up', '5163': '10-up', P: 'Pin-feed' }),
      'Labels',
      'An Avery sheet, or pin-feed labels one across. A text file always gets pin-feed labels.',
      { initial: '5160' },
    ),
    parameter(
      'start',
      wholeNumber(1, 30),
      'Start at label',
      'The first label left on a used sheet, counted across and then down.',
      { initial: '1' },
    ),
    combineParameter,
    employeeParameter,
    selectParameter,
    orderParameter,
    ...outputParameters,
  ],
  run(workspace, values) {
    const labels = chooseStaff(workspace, values).map(({ w2 }) => ({
      subject: describeKey(employees, w2),
      text: joined('\n', fullName(w2), addressLines(w2)),
    }));
    const label = values.out === undefined || isPdfName(values.out) ? values.label : 'P';
    const offsets = offsetsOf(workspace.library, values.printer);
    return print(
      workspace,
      labelsPrintout('Employee labels', labels, { ...values, label, offsets }),
      values,
    );
  },
});

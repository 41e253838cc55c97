import { extensionTypes, irisXml } from '../../../specs/irs/iris.ts';
import { code } from '../../engine/forms/kinds.ts';
import { companiesParameter, parameter, path } from '../../tasks/parameters.ts';
import { task } from '../../tasks/task.ts';
import { buildReturns, choiceParameters, oneFormParameter, testParameter } from '../building.ts';
import { formTitles } from '../types.ts';
import {
  schemaParameter,
  validated,
  versionOf,
  versionParameter,
  writeTransmissions,
  xmlNotes,
} from './build-xml.ts';
import { xmlChannel } from './channel.ts';
import { buildExtension } from './extension.ts';

const xmlParameters = [testParameter, versionParameter, schemaParameter] as const;

const outParameter = (suggested: string) =>
  parameter(
    'out',
    path,
    'File to write',
    'A transmission that is too large for IRIS is split into files numbered -1, -2 and so on.',
    { required: true, suggested },
  );

export const buildIrisXmlTask = task({
  name: 'build iris-xml',
  command: 'BLDXML',
  title: 'Build an IRIS XML transmission',
  intro:
    'This is for filers whom the IRS has given an A2A TCC and a software ID. Anyone else uploads CSV files to the free portal.',
  reports: true,
  parameters: [
    ...choiceParameters.map((one) =>
      one === oneFormParameter
        ? {
            ...oneFormParameter,
            kind: code({ ...formTitles, '8809': 'Extension of time to file' }),
          }
        : one,
    ),
    ...xmlParameters,
    outParameter('IRIS.xml'),
  ],
  run(workspace, { out, test, schema, schema_version, ...choice }) {
    const version = versionOf(schema_version);
    if (choice.form === '8809')
      return buildExtension(workspace, { company: choice.company, out, version, test, schema });
    return buildReturns(workspace, {
      format: irisXml,
      choice,
      channel: xmlChannel(version, test),
      write: (batch) => validated(writeTransmissions(batch, out, version, test), schema),
      notes: ({ groups }) =>
        xmlNotes(
          version,
          groups.map(({ spec }) => spec.name),
          schema,
        ),
    });
  },
});

export const buildExtensionTask = task({
  name: 'build 8809',
  command: 'BLD8809',
  title: 'Build Form 8809, to ask for more time',
  reports: true,
  parameters: [
    companiesParameter,
    parameter(
      'returns',
      code(
        Object.fromEntries(
          extensionTypes.map((type) => [
            type,
            type === '1099' ? '1097, 1098, 1099, 3921, 3922 and W-2G' : `Form ${type}`,
          ]),
        ),
      ),
      'More time for',
      'The kind of return. Leave it out for the kinds that each payer has.',
    ),
    ...xmlParameters,
    outParameter('IRIS-8809.xml'),
  ],
  run: (workspace, { schema_version, ...request }) =>
    buildExtension(workspace, { ...request, version: versionOf(schema_version) }),
});

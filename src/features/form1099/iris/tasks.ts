import { extensionTypes, irisXml } from '../../../../specs/irs/iris.ts';
import { code } from '../../../engine/forms/kinds.ts';
import { readyOnlyParameter } from '../../../services/filings/ready-only.ts';
import { filingParameter } from '../../../services/filings/tasks.ts';
import { schemaParameter } from '../../../services/formats/schema-package.ts';
import { companiesParameter, outParameter, parameter } from '../../../tasks/parameters.ts';
import { task } from '../../../tasks/task.ts';
import { UsageError } from '../../../values/errors.ts';
import {
  buildReturns,
  choiceParameters,
  oneFormParameter,
  type ReturnBuild,
  testParameter,
} from '../core/building.ts';
import { buildCorrections, correctionsParameter } from '../core/corrections.ts';
import { xmlChannel } from '../core/iris-channel.ts';
import { unacknowledgedNotes, xmlCorrecting } from '../core/iris-correcting.ts';
import { unwrittenNameNotes } from '../core/payer.ts';
import { formTitles } from '../core/types.ts';
import {
  validated,
  versionOf,
  versionParameter,
  writeTransmissions,
  xmlNotes,
} from './build-xml.ts';
import { buildExtension } from './extension.ts';
import { replacementOf, unreplacedNotes } from './replacement.ts';

const xmlParameters = [testParameter, versionParameter, schemaParameter] as const;

export const buildIrisXmlTask = task({
  name: 'build iris-xml',
  command: 'BLDXML',
  title: 'Build an IRIS XML transmission',
  role: 'clerk',
  audit: 'built',
  long: true,
  intro:
    'This is for filers whom the IRS has given an A2A TCC and a software ID. Anyone else uploads CSV files to the free portal.',
  supportsJson: true,
  parameters: [
    ...choiceParameters.map((one) =>
      one === oneFormParameter
        ? {
            ...oneFormParameter,
            kind: code({ ...formTitles, '8809': 'Extension of time to file' }),
          }
        : one,
    ),
    correctionsParameter,
    parameter(
      'replace',
      filingParameter.kind,
      'Replace filing',
      'The number of a filing that IRIS rejected, in whole or in part. Its rejected returns go again, as they are now.',
      { rare: true },
    ),
    ...xmlParameters,
    outParameter(
      'IRIS.xml',
      'A transmission that is too large for IRIS is split into files numbered -1, -2 and so on.',
    ),
  ],
  run(workspace, { out, schema, schema_version, corrections, replace, ...choice }) {
    const version = versionOf(schema_version);
    if (choice.form === '8809')
      return buildExtension(workspace, {
        company: choice.company,
        ready_only: choice.ready_only,
        out,
        version,
        test: choice.test,
        schema,
      });
    if (corrections && replace !== undefined)
      throw new UsageError(
        'A transmission is all corrections or all replacements. Build them one at a time.',
        { field: 'replace' },
      );
    if (choice.ready_only && replace !== undefined)
      throw new UsageError(
        'A replacement must hold all that IRIS rejected. Leave out --ready-only, and fix the errors.',
        { field: 'ready_only' },
      );
    const replaced = replace === undefined ? undefined : replacementOf(workspace, replace);
    const test = choice.test ?? replaced?.filing.test;
    const kind = {
      version,
      test,
      type: corrections ? 'C' : replaced && 'R',
      originalReceipt: replaced?.originalReceipt,
    } as const;
    const facts = replaced && ({ kind: 'replacement', replaces: replaced.filing.id } as const);
    const build: ReturnBuild = {
      format: irisXml,
      choice: replaced ? { test, again: choice.again } : choice,
      channel: xmlChannel(version, test),
      groups: replaced?.groups,
      // The user's schema is slow to apply, and is for a file that has passed the edits.
      writesAhead: schema === undefined,
      write: (batch) =>
        validated(
          writeTransmissions(batch, out, kind).map((file) => ({ ...file, facts })),
          schema,
        ),
      notes: ({ groups }) => [
        ...((corrections ?? replaced) ? [] : unreplacedNotes(workspace)),
        ...(replaced?.doubt === undefined ? [] : [replaced.doubt]),
        ...unacknowledgedNotes(groups),
        ...unwrittenNameNotes(groups.map(({ company }) => company)),
        ...xmlNotes(
          version,
          groups.map(({ spec }) => spec.name),
          schema,
        ),
      ],
    };
    return corrections
      ? buildCorrections(workspace, build, xmlCorrecting(version))
      : buildReturns(workspace, build);
  },
});

export const buildExtensionTask = task({
  name: 'build 8809',
  command: 'BLD8809',
  title: 'Build Form 8809, to ask for more time',
  role: 'clerk',
  audit: 'built',
  long: true,
  supportsJson: true,
  parameters: [
    companiesParameter,
    readyOnlyParameter,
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

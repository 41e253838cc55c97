import { returnSpecs } from '../../../specs/forms/returns/index.ts';
import { irisXml } from '../../../specs/irs/iris.ts';
import { portalValueRules } from '../../../specs/irs/portal-values.ts';
import { pub1220 } from '../../../specs/irs/pub1220.ts';
import { paperOf } from '../../../specs/paper/returns/index.ts';
import { returnInstructions } from '../../../specs/paper/returns/instructions.ts';
import type { Rule } from '../../engine/edits.ts';
import { looksLikeXml } from '../../engine/xml/parse.ts';
import type { RecordFinding, RecordType } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { changedForms } from '../../services/filings/outdated.ts';
import { withReadyOnly } from '../../services/filings/ready-only.ts';
import type { Verifier } from '../../services/formats/inspect.ts';
import { deliverTask } from '../../services/mail/deliver.ts';
import { payeeParameter } from '../../services/printing/core/parameters.ts';
import { kindOf, type RecordKind } from '../../tasks/kinds.ts';
import { combineParameter } from '../../tasks/parameters.ts';
import { deleteTask, historyTask } from '../../tasks/record-tasks.ts';
import type { Row } from '../../values/row.ts';
import type { Feature } from '../feature.ts';
import { amendmentRules } from './core/amendments.ts';
import { prepareReturns } from './core/batch.ts';
import { limitsParameter, oneFormParameter } from './core/building.ts';
import { planCorrections } from './core/corrections.ts';
import { ownerEdit, payeeEdits, payerEdits, returnEdits } from './core/edits.ts';
import { channelRules } from './core/iris-channel.ts';
import { federalCorrecting, linkRules } from './core/iris-correcting.ts';
import { payees, payeesKind, returnType, specNamed, specsIn } from './core/types.ts';
import { splitReplacementRule } from './core/withholding-rules.ts';
import { returnFormats } from './formats.ts';
import { importIrisTask, importPub1220Task } from './importing/tasks.ts';
import { irisAnswers } from './iris/answer.ts';
import { buildIrisCsvTask } from './iris/build-csv.ts';
import { inspectIrisXml } from './iris/inspect.ts';
import { portalRules } from './iris/portal-channel.ts';
import { inspectPortalCsv } from './iris/portal-inspect.ts';
import { portalFileRules } from './iris/portal-verify.ts';
import { irisRuleList } from './iris/rule-list.ts';
import { buildExtensionTask, buildIrisXmlTask } from './iris/tasks.ts';
import { verifyRules } from './iris/verify.ts';
import { returnCopySets, returnObligations } from './obligations.ts';
import { correctedReturnsPackage, returnsPackage } from './package.ts';
import { returnBlanks } from './printing/blanks.ts';
import { print1096Task } from './printing/print-1096.ts';
import { print1099Task } from './printing/print-1099.ts';
import { buildPub1220Task, pub1220Rules } from './pub1220/build.ts';
import { pub1220Correcting } from './pub1220/correcting.ts';
import { pub1220Conflict, verifiedPub1220 } from './pub1220/verify.ts';
import { buildTinMatchTask, tinMatchLookalike } from './tin-match.ts';
import { importTinMatchTask } from './tin-match-answer.ts';

const returnKind: RecordKind = { ...payeesKind, noun: 'return', abbreviation: 'RTN' };

const returnTypesIn = (year: number): RecordType[] =>
  specsIn(year).map((spec) => returnType(spec, year));

const reviewReturns = ({ library, year }: Workspace, choice: Row): readonly RecordFinding[] =>
  prepareReturns(library, year, choice).findings;

const inspectIrisFile: Verifier = (name, bytes, state) => {
  if (state !== undefined) return undefined;
  return looksLikeXml(bytes) ? inspectIrisXml(name, bytes) : inspectPortalCsv(name, bytes);
};

export const form1099Feature: Feature = {
  records: [payees, ...returnSpecs.map((spec) => returnType(spec))],
  filedTypes: returnTypesIn,
  kinds: [payeesKind],
  formats: returnFormats,
  fixedFormats: [verifiedPub1220],
  verifiers: [inspectIrisFile],
  rules: [
    ...[
      verifyRules,
      channelRules,
      portalRules,
      portalValueRules,
      portalFileRules,
      pub1220Rules,
      linkRules,
      amendmentRules,
    ].flatMap((rules) => Object.values<Rule>(rules)),
    ...payerEdits,
    ownerEdit,
    ...payeeEdits,
    ...returnEdits,
    ...returnSpecs.flatMap(({ edits = [] }) => edits),
    pub1220Conflict,
    splitReplacementRule,
  ],
  ruleLists: [irisRuleList],
  answers: [irisAnswers],
  packageSources: ({ changeFinders }) => [returnsPackage, correctedReturnsPackage(changeFinders)],
  obligations: [returnObligations],
  copySources: [returnCopySets],
  blanks: returnBlanks,
  outdatedFinders: [changedForms(returnTypesIn)],
  changeFinders: [
    {
      key: 'IRS',
      title: 'Returns sent to the IRS',
      find: (workspace, company) =>
        planCorrections(workspace, irisXml, federalCorrecting, { company }).changes,
    },
    {
      key: '1220',
      title: 'Returns sent in a plain Publication 1220 file',
      find: (workspace, company) =>
        planCorrections(workspace, pub1220, pub1220Correcting, { company }).changes,
    },
  ],
  lookalikes: [tinMatchLookalike],
  tasks: ({ records, changeFinders, ...known }) => [
    importPub1220Task(known),
    importIrisTask(known),
    importTinMatchTask,
    buildIrisCsvTask,
    buildIrisXmlTask,
    buildPub1220Task,
    buildExtensionTask,
    withReadyOnly(buildTinMatchTask, reviewReturns),
    withReadyOnly(print1099Task(changeFinders), reviewReturns),
    withReadyOnly(print1096Task, reviewReturns),
    deliverTask({
      name: 'deliver 1099',
      command: 'SND1099',
      title: 'E-mail 1098, 1099, 5498 and W-2G forms',
      copies: returnCopySets,
      parameters: [oneFormParameter, payeeParameter, combineParameter, limitsParameter],
      instructions: (year, form) => returnInstructions(specNamed(form, year), paperOf(form), year),
      original: print1099Task(changeFinders),
      correction: print1099Task(changeFinders),
      review: reviewReturns,
    }),
    deleteTask(kindOf(payees, 'PAYEE'), 'payee', records),
    deleteTask(returnKind, 'return', records),
    historyTask(returnKind, 'return'),
  ],
};

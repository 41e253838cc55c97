// The tasks on filings, put together with the lines of work that they look into.
import { submitter } from '../companies/submitter.ts';
import { allRules } from '../formats/rules.ts';
import { formatSets } from '../formats/sets.ts';
import { companies } from '../records/companies.ts';
import type { RecordType } from '../records/record-type.ts';
import { irisAnswers } from '../returns/iris/answer.ts';
import { payees, returnType, specNamed } from '../returns/types.ts';
import { connecticutAnswers } from '../states/answers/connecticut.ts';
import { illinoisAnswers } from '../states/answers/illinois.ts';
import { recipients } from '../states/records.ts';
import type { Task } from '../tasks/task.ts';
import { employees } from '../w2/employees.ts';
import { type AnswerContext, type AnswerReader, answerTasks } from './answers.ts';
import { contentsTasks } from './contents.ts';
import { markSentTask, markTask } from './marking.ts';
import { changesTask } from './pending.ts';
import { listFilingsTask, showFilingTask, transferTask } from './tasks.ts';

const readers: readonly AnswerReader[] = [
  irisAnswers,
  illinoisAnswers,
  connecticutAnswers,
  ...formatSets.flatMap(({ answers = [] }) => answers),
];

const types: readonly RecordType[] = [
  submitter,
  companies,
  employees,
  payees,
  recipients,
  ...formatSets.flatMap((set) => set.types ?? []),
];

/** The record type that a filing's entry names. */
export const typeNamed = (name: string, year: number): RecordType =>
  types.find((type) => type.name === name) ?? returnType(specNamed(name, year), year);

export const answerContext: AnswerContext = { readers, rules: allRules, typeNamed };

export const filingTasks: readonly Task[] = [
  listFilingsTask,
  showFilingTask,
  ...contentsTasks(typeNamed),
  markSentTask,
  markTask,
  ...answerTasks(answerContext),
  changesTask,
  transferTask,
];

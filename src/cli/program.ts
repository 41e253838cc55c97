import { Command, Help, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { captiveCommand, dailyBackupCommand, jobCommand } from '../tasks/own-commands.ts';
import { givenAgain, type Parameter, shellName, type Task } from '../tasks/task.ts';
import { americanSpelling } from '../values/spelling.ts';
import { listed, printable } from '../values/text.ts';
import { groupTitles, topics } from './topics.ts';

export type ShellArguments = Record<string, string | undefined>;

export interface ShellActions {
  workstation(): Promise<void>;
  demo(isBureau: boolean): Promise<void>;
  job(): Promise<void>;
  dailyBackup(): Promise<void>;
  captive(operator: string | undefined): Promise<void>;
  run(task: Task, texts: ShellArguments, result: 'text' | 'json' | 'spool'): Promise<void>;
}

function describe({ caption, help, initial, kind, required, positional }: Parameter): string {
  const choices =
    kind.choices && Object.keys(kind.choices).length <= 12
      ? ` One of ${listed(Object.keys(kind.choices))}.`
      : '';
  const subject = kind.type === 'path' ? `${caption}. ` : '';
  const need = required && !positional && initial === undefined ? ' It must be given.' : '';
  return `${subject}${help}${choices}${need}${initial === undefined ? '' : ` The default is ${initial}.`}`;
}

/** Commander alone would keep only the last of an option's values. */
const keepingEach = (option: Option, parameter?: Parameter): Option =>
  option.argParser((text, before: string | undefined) =>
    givenAgain(parameter?.kind ?? {}, option.long ?? '', before, text),
  );

function optionFor(parameter: Parameter, name = shellName(parameter)): Option {
  const placeholder =
    parameter.kind.type === 'flag' ? '' : ` <${parameter.kind.type === 'path' ? 'path' : 'value'}>`;
  const option = new Option(name + placeholder, describe(parameter));
  option.negate = false; // `--no-retain` is a flag like any other.
  return parameter.kind.type === 'flag' ? option : keepingEach(option, parameter);
}

/** The option under its released name and then, unlisted, under its American spelling. */
function spellingsOf(parameter: Parameter): Option[] {
  const alias = americanSpelling(shellName(parameter));
  return alias === shellName(parameter)
    ? [optionFor(parameter)]
    : [optionFor(parameter), optionFor(parameter, alias).hideHelp()];
}

function addTask(parent: Command, word: string, task: Task, actions: ShellActions): void {
  const command = parent.command(word).description(task.title);
  if (americanSpelling(word) !== word) command.alias(americanSpelling(word));
  const positional = task.parameters.filter((one) => one.positional);
  const options = task.parameters
    .filter((one) => !one.positional)
    .flatMap((one) => spellingsOf(one).map((option) => [one.name, option] as const));
  for (const one of positional)
    command.argument(one.required ? `<${one.name}>` : `[${one.name}]`, describe(one));
  for (const [, option] of options) command.addOption(option);
  if (task.supportsJson) command.option('--json', 'Give the result as JSON.');
  if (task.supportsJson && task.audit !== 'printed') {
    command.addOption(
      new Option('--spool', 'Put the report in the spool, to print or save as a PDF.').conflicts([
        'json',
        'batch',
      ]),
    );
  }

  command.action(() => {
    const given = command.opts<
      Record<string, string | true | undefined> & { json?: true; spool?: true }
    >();
    const texts: ShellArguments = Object.fromEntries(
      positional.map(({ name }, at) => [name, command.args[at]]),
    );
    for (const [name, option] of options) {
      const value = given[option.attributeName()];
      texts[name] ??= value === true ? 'Y' : value;
    }
    return actions.run(task, texts, given.json ? 'json' : given.spool ? 'spool' : 'text');
  });
}

function commandWords(argv: readonly string[]): string[] {
  const isGlobal = (word = ''): boolean => /^--(data|year)$/.test(word);
  return argv.filter((word, at) => !isGlobal(word) && !isGlobal(argv[at - 1]));
}

/** Whether the command line can only mean the workstation, which starts sooner without the task list. */
export function opensWorkstation(argv: readonly string[]): boolean {
  const words = commandWords(argv);
  return words.length === 0 || (words[0] === captiveCommand && words.length <= 2);
}

/** The tasks that start with the command line's first word. Help, and a word that none has, take them all. */
export function tasksReached(argv: readonly string[], tasks: readonly Task[]): readonly Task[] {
  const [word] = commandWords(argv);
  const named = tasks.filter(({ name }) => name.split(' ')[0] === word);
  return named.length > 0 ? named : tasks;
}

/** Help lists commands as they stand, so they are put in the order of their topics. */
function arrange(program: Command): void {
  const order = Object.values(topics).flat();
  const placeOf = (command: Command): number =>
    order.includes(command.name()) ? order.indexOf(command.name()) : order.length;
  for (const command of program.commands) {
    const topic = Object.entries(topics).find(([, names]) => names.includes(command.name()));
    command.helpGroup(topic?.[0] ?? 'Others:');
  }
  (program.commands as Command[]).sort((a, b) => placeOf(a) - placeOf(b));
}

/** `verify <file>`, and `build ...` where another word must follow. */
function termOf(command: Command): string {
  const words = command.registeredArguments.map((one) =>
    one.required ? `<${one.name()}>` : `[${one.name()}]`,
  );
  return [command.name(), ...(command.commands.length > 0 ? ['...'] : words)].join(' ');
}

/** The command line, made from the task list. */
export function createProgram(tasks: readonly Task[], actions: ShellActions): Command {
  const program = new Command('greenbar')
    .description(`${manifest.description}. With no command it opens the workstation.`)
    .version(manifest.version)
    .addOption(
      keepingEach(
        new Option(
          '--data <folder>',
          'The library. The default is GREENBAR_DATA, or greenbar under the XDG data folder.',
        ),
      ),
    )
    .addOption(
      keepingEach(
        new Option('--year <year>', "The tax year. The default is the library's working year."),
      ),
    )
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    })
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: termOf,
      visibleCommands: (command) =>
        new Help().visibleCommands(command).filter((one) => one.name() !== 'help'),
    })
    .showHelpAfterError('Add --help to see what the command takes.')
    .addHelpText('after', '\nAdd --help to any command, as in: greenbar build --help')
    .helpCommand(true);

  program
    .command('workstation', { isDefault: true, hidden: true })
    .allowExcessArguments()
    .allowUnknownOption()
    .action((_options, { args: [word] }: Command) => {
      if (word !== undefined)
        program.error(`error: unknown ${word.startsWith('-') ? 'option' : 'command'} '${word}'`);
      return actions.workstation();
    });
  program
    .command('demo')
    .description('Open the workstation on a scratch library of invented companies')
    .option('--bureau', 'Load a bureau of 150 clients at different stages.')
    .action(({ bureau }: { bureau?: boolean }) => actions.demo(bureau ?? false));
  program
    .command(captiveCommand)
    .description("Serve an operator who has no shell, as sshd's forced command")
    .argument('[operator]', 'Without it, the operator is found by the key that sshd accepted.')
    .action((operator?: string) => actions.captive(operator));
  program.command(jobCommand, { hidden: true }).action(() => actions.job());
  program.command(dailyBackupCommand, { hidden: true }).action(() => actions.dailyBackup());

  for (const task of tasks) {
    const [first = '', second] = task.name.split(' ');
    if (second === undefined) {
      addTask(program, first, task, actions);
      continue;
    }
    const group =
      program.commands.find((one) => one.name() === first) ??
      program.command(first).description(groupTitles[first] ?? '');
    addTask(group, second, task, actions);
  }
  arrange(program);
  return program;
}

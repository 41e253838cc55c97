// A supervisor's commands: where each gateway is, and who we are to it.
import { code, type Kind, password, patterned, text, wholeNumber } from '../engine/forms/kinds.ts';
import type { Workspace } from '../records/workspace.ts';
import { parameter, path, yesNo } from '../tasks/parameters.ts';
import { type Outcome, task } from '../tasks/task.ts';
import { localTime } from '../values/date.ts';
import { BadValue, Refusal } from '../values/errors.ts';
import { secretIn } from '../safety/passphrase.ts';
import { capitalized } from '../values/text.ts';
import {
  type Endpoint,
  type Gateway,
  illinoisGateway,
  irisGateway,
  type Mode,
  modes,
} from './connections.ts';
import { certificatesIn, signingKeyIn } from './credentials.ts';

const gateways: readonly Gateway[] = [illinoisGateway, irisGateway];

const httpsAddress: Kind<string> = {
  ...text(48),
  shape: 'An address that starts with https://',
  read(value) {
    const url = URL.canParse(value) ? new URL(value) : undefined;
    if (url?.protocol !== 'https:') throw new BadValue('does not start with https://.');
    // A BadValue would be quoted, with any password that is in it.
    if (url.href !== url.origin + url.pathname)
      throw new Refusal('An address has only a host and a path: no login, ? or #.');
    return url.href;
  },
};

const intro = 'What you leave empty keeps its value.';

const modeParameter = parameter(
  'mode',
  code({ test: 'Test', production: 'Production' }),
  'Test or production',
  'Each has its own address and credentials. What you leave out keeps its value.',
  { positional: true, required: true },
);

const addressParameter = parameter(
  'address',
  httpsAddress,
  'Address',
  "As the agency gives it. Greenbar has none built in; its manual lists the agencies' own.",
);

const lineParameters = [
  parameter(
    'ca_file',
    path,
    'CA file',
    'PEM certificates to trust besides the usual authorities. They are copied.',
  ),
  parameter('no_ca', yesNo, 'Drop the CA file', 'Trust only the usual authorities again.'),
  parameter(
    'timeout',
    wholeNumber(1, 3600),
    'Timeout in seconds',
    'How long a gateway may be silent. It starts as 120.',
  ),
] as const;

function needed<T>(value: T | undefined, field: string, what: string): T {
  if (value !== undefined) return value;
  throw new Refusal(`${what} is needed (--${field.replace('_', '-')}).`, { field });
}

function endpointFrom(
  { operator }: Workspace,
  values: { address?: string; ca_file?: string; no_ca?: true; timeout?: number },
  before: Endpoint | undefined,
): Endpoint {
  const kept = values.no_ca ? undefined : before?.authorities;
  return {
    address: needed(values.address ?? before?.address, 'address', 'The address'),
    authorities: values.ca_file === undefined ? kept : certificatesIn(values.ca_file),
    timeout: values.timeout ?? before?.timeout ?? 120,
    set_at: new Date().toISOString(),
    set_by: operator,
  };
}

const otherThan = (mode: Mode): Mode => (mode === 'test' ? 'production' : 'test');

function save<C extends Endpoint>(
  workspace: Workspace,
  gateway: Gateway<C>,
  mode: Mode,
  connection: C,
): Outcome {
  workspace.note({
    event: 'changed',
    action: `gateway ${gateway.name} ${mode} --address ${connection.address}`,
  });
  gateway.save(workspace.library, mode, connection);
  return { summary: `${capitalized(gateway.title)} is set for ${mode}: ${connection.address}` };
}

const illinoisTask = task({
  name: 'gateway illinois',
  command: 'CHGILGW',
  title: "Set the Illinois gateway's address and login",
  intro,
  parameters: [
    modeParameter,
    addressParameter,
    parameter(
      'etin',
      patterned(/^[A-Z0-9]{5}$/, 5, 'Five letters or digits'),
      'Login ID (ETIN)',
      'Illinois assigns it when you enroll on Form IL-8633-B.',
    ),
    parameter(
      'efin',
      patterned(/^\d{6}$/, 6, 'Six digits'),
      'EFIN',
      'Only Form UI-3/40 and its debits need it.',
    ),
    ...lineParameters,
    parameter('password_file', path, 'Password file', 'A file whose first line is the password.'),
    parameter(
      'signature_file',
      path,
      'Signature file',
      'A file whose first line is the signature code.',
    ),
  ],
  secrets: [
    parameter('password', password, 'Or the password', 'Test and production each have their own.'),
    parameter(
      'signature',
      password,
      'Or signature code',
      'The six characters chosen on Form IL-8633-B. They sign Form UI-3/40 and its debits.',
    ),
  ],
  run(workspace, values) {
    const mode = values.mode as Mode;
    const before = illinoisGateway.find(workspace.library, mode);
    const endpoint = endpointFrom(workspace, values, before);
    // A slip in an address must not hand the stored password to a stranger.
    const hasMoved = before && new URL(before.address).host !== new URL(endpoint.address).host;
    const connection = {
      ...endpoint,
      etin: needed(values.etin ?? before?.etin, 'etin', 'The login ID'),
      password: needed(
        secretIn(values, 'password') ?? (hasMoved ? undefined : before?.password),
        'password_file',
        hasMoved ? 'For another host, the password' : 'The password',
      ),
      efin: values.efin ?? before?.efin,
      signature: secretIn(values, 'signature') ?? before?.signature,
    };
    if (connection.signature !== undefined && !/^[!-~]{6}$/.test(connection.signature))
      throw new Refusal('A signature code has six characters.', { field: 'signature' });
    const other = illinoisGateway.find(workspace.library, otherThan(mode));
    if (other?.etin === connection.etin && other.password === connection.password)
      throw new Refusal(
        `That is the ${otherThan(mode)} password. The password alone tells the gateway a test from a real filing, so the two must differ.`,
        { field: 'password' },
      );
    return save(workspace, illinoisGateway, mode, connection);
  },
});

const irisTask = task({
  name: 'gateway iris',
  command: 'CHGIRISGW',
  title: "Set IRIS's address and credentials",
  intro,
  parameters: [
    modeParameter,
    addressParameter,
    parameter('client_id', text(40), 'API client ID', 'From your API client ID application.'),
    parameter('user_id', text(40), 'IRIS user ID', 'Of the user who gave the client consent.'),
    parameter(
      'key_file',
      path,
      'Private key file',
      'The private half of the key that the IRS has, as PEM or a JWK. It is copied.',
    ),
    parameter('key_id', text(40), 'Key ID', 'The kid of the JWK that the IRS has.'),
    ...lineParameters,
  ],
  run(workspace, values) {
    const mode = values.mode as Mode;
    const before = irisGateway.find(workspace.library, mode);
    const given = values.key_file === undefined ? undefined : signingKeyIn(values.key_file);
    const connection = {
      ...endpointFrom(workspace, values, before),
      client_id: needed(values.client_id ?? before?.client_id, 'client_id', 'The client ID'),
      user_id: needed(values.user_id ?? before?.user_id, 'user_id', 'The user ID'),
      key: needed(given?.key ?? before?.key, 'key_file', 'The private key'),
      key_id: needed(values.key_id ?? given?.id ?? before?.key_id, 'key_id', 'The key ID'),
    };
    if (irisGateway.find(workspace.library, otherThan(mode))?.address === connection.address)
      throw new Refusal(`That is the ${otherThan(mode)} address. IRIS has one for each.`, {
        field: 'address',
      });
    return save(workspace, irisGateway, mode, connection);
  },
});

const listTask = task({
  name: 'gateway list',
  command: 'DSPGW',
  title: "Show the gateways' addresses",
  reports: true,
  parameters: [],
  run({ library }) {
    const shown = modes
      .flatMap((mode) => {
        const [illinois, iris] = [
          illinoisGateway.find(library, mode),
          irisGateway.find(library, mode),
        ];
        return [
          illinois && { gateway: 'illinois', mode, endpoint: illinois, login: illinois.etin },
          iris && { gateway: 'iris', mode, endpoint: iris, login: iris.user_id },
        ];
      })
      .filter((one) => one !== undefined)
      .map(({ endpoint: { address, authorities, timeout, set_at, set_by }, ...rest }) => ({
        ...rest,
        address,
        own_ca: authorities !== undefined,
        timeout,
        set_at,
        set_by,
      }));
    if (shown.length === 0) return { summary: 'No gateway is set up.', json: () => shown };
    return {
      report: () =>
        shown.flatMap((one) => [
          `${one.gateway} ${one.mode}: ${one.address}`,
          `  Login ${one.login}, timeout ${one.timeout} s${one.own_ca ? ', with a CA file' : ''}`,
          `  Set ${localTime(one.set_at)} by ${one.set_by}`,
        ]),
      json: () => shown,
    };
  },
});

const removeTask = task({
  name: 'gateway remove',
  command: 'RMVGW',
  title: "Remove a gateway's address and credentials",
  confirm: 'No backup holds the credentials, so they would have to be given again.',
  parameters: [
    parameter(
      'gateway',
      code(Object.fromEntries(gateways.map(({ name, title }) => [name, capitalized(title)]))),
      'Gateway',
      'Whose settings to remove.',
      { positional: true, required: true },
    ),
    { ...modeParameter, help: 'The other keeps its settings.' },
  ],
  run(workspace, { gateway, mode }) {
    workspace.note({ event: 'changed', action: `gateway remove ${gateway} ${mode}` });
    gateways.find(({ name }) => name === gateway)?.remove(workspace.library, mode as Mode);
    return { summary: `Nothing is now set for ${gateway} ${mode}.` };
  },
});

export const setupTasks = [listTask, illinoisTask, irisTask, removeTask];

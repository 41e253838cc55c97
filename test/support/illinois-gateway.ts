// A stand-in for the Illinois gateway, written from the FSET guide and the HttpsPost user guide.
import type { Office } from './office.ts';
import { type Call, type Response, StandIn } from './stand-in.ts';

type Mode = 'test' | 'production';

export interface Upload extends Call {
  mode: Mode;
  id: string;
}

export const illinoisLogin = {
  etin: '54321',
  efin: '654321',
  signature: 'Zq7Xw2',
  passwords: { test: 'tallgrass-trial', production: 'tallgrass-in-earnest' },
};

const title = 'Illinois Department of Revenue Acknowledgement One';

export class IllinoisGateway extends StandIn {
  readonly uploads: Upload[] = [];
  /** The acknowledgements that wait for each login, oldest first. */
  readonly waiting: Record<Mode, (string | Buffer)[]> = { test: [], production: [] };
  /** Gives the acknowledgement that an upload earns, which then waits its turn. */
  acknowledge: (upload: Upload) => string | Buffer | undefined = () => undefined;
  private readonly last: Record<Mode, string | Buffer> = { test: '', production: '' };

  get address() {
    return `${this.origin}/il/gateway`;
  }

  /** Sets up both of the office's logins. */
  async connect(office: Office, texts: Record<string, string> = {}) {
    const { etin, efin, signature, passwords } = illinoisLogin;
    for (const [mode, password] of Object.entries(passwords))
      await office.run('gateway illinois', {
        mode,
        etin,
        efin,
        address: this.address,
        password_file: office.file(password, 'password'),
        signature_file: office.file(signature, 'signature'),
        ca_file: office.file(this.identity.cert, 'illinois-ca.pem'),
        ...texts,
      });
    return this;
  }

  protected answer(call: Call): Response {
    const { path, headers, body } = call;
    const { etin, passwords } = illinoisLogin;
    const mode = (['test', 'production'] as const).find(
      (one) => headers.authorization === `Basic ${btoa(`${etin}:${passwords[one]}`)}`,
    );
    const fsetCode = headers['x-efilerequestcode']?.toString();
    const code = fsetCode ?? headers['x-transmit-id']?.toString();
    const [next, last] = fsetCode ? ['ilack', 'illastack'] : ['newack', 'lastack'];
    if (path !== '/il/gateway') return { status: 404, body: '' };
    if (!mode) return { status: 401, body: 'Unauthorized' };
    if (headers['content-length'] !== String(body.length)) return { status: 411, body: '' };
    if (code === undefined) return { status: 400, body: 'No request code' };
    if (code.toLowerCase() === next) this.last[mode] = this.waiting[mode].shift() ?? '';
    if ([next, last].includes(code.toLowerCase())) return { status: 200, body: this.last[mode] };

    const inEnvelope = /<TransmissionId>(.*?)</.exec(body.toString())?.[1] ?? '';
    const upload = { ...call, mode, id: code === 'ILSend' ? inEnvelope : code };
    this.uploads.push(upload);
    const earned = this.acknowledge(upload);
    if (earned !== undefined) this.waiting[mode].push(earned);
    const name = `T${etin}20270115093000${String(this.uploads.length).padStart(3, '0')}.015`;
    return { status: 200, body: (fsetCode ? soapReceipt : plainReceipt)(upload, name) };
  }
}

const plainReceipt = ({ id, body }: Upload, name: string) =>
  [
    title,
    `1. ETIN = ${illinoisLogin.etin}`,
    `2. TransmissionIDNumber = ${id}`,
    '3. TransmissionTimeStamp = 01/15/2027 09:30:00 AM',
    `4. FileSize = ${body.length}`,
    `5. SysFileName = ${name}`,
    '',
  ].join('\r\n');

const soapReceipt = ({ id, body }: Upload, name: string) => `<?xml version="1.0" encoding="utf-8"?>
<soapenv:Envelope xmlns:soapenv="http://schemas.xmlsoap.org/soap/envelope/"><soapenv:Body>
<ResponseIdentifier>${title}</ResponseIdentifier>
<Etin>${illinoisLogin.etin}</Etin>
<TransmissionId>${id}</TransmissionId>
<TransmissionFormType>FSET Return</TransmissionFormType>
<TransmissionTimeStamp>2027-01-15T09:30:00-06:00</TransmissionTimeStamp>
<TransmissionFileSize>${body.length}</TransmissionFileSize>
<SystemFileName>${name}</SystemFileName>
</soapenv:Body></soapenv:Envelope>`;

/** Starts a stand-in, and points the office at it. */
export const illinoisGateway = async (office: Office, texts: Record<string, string> = {}) =>
  (await new IllinoisGateway().start()).connect(office, texts);

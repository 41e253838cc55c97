import type { Workspace } from '../../../records/workspace.ts';
import type { FileToWrite } from '../../../store/many-files.ts';
import { Refusal } from '../../../values/errors.ts';
import { heartbeat } from '../../../values/heartbeat.ts';
import { counted, toAscii, withCommas } from '../../../values/text.ts';
import { maskTins, noTin } from '../../../values/tin.ts';
import { ByteBuffer } from '../../../values/byte-buffer.ts';
import { pageLister, pageTexts } from '../core/plain-text.ts';
import type { PrintPacket, PrintedPage, Printout } from '../core/printout.ts';
import { basisOf, keepBasis } from './outdated.ts';
import { eachFolder, outputFile, type SpoolEntry, spoolOf, viewFile } from './spool.ts';

export const ownTin = '*TIN';

export interface SpoolOptions extends Pick<SpoolEntry, 'format' | 'each' | 'printer' | 'copies'> {
  /** The spooled file's name, if not the printout's. */
  readonly title?: string;
  readonly password?: string;
  readonly hold?: boolean;
}

/** Adds a file to the spool. It shows as being written until `write` returns, and is gone if that fails. */
export async function addToSpool(
  { library, operator }: Workspace,
  entry: Omit<SpoolEntry, 'by' | 'at' | 'status' | 'pages'>,
  write: (id: number) => Partial<SpoolEntry> | Promise<Partial<SpoolEntry>>,
): Promise<number> {
  const spool = spoolOf(library);
  const at = new Date().toISOString();
  const claim = spool.add({ ...entry, by: operator, at, status: 'Writing', pages: 0 });
  try {
    const written = await write(claim.id);
    spool.update(claim.id, () => ({ status: 'Ready', ...written }));
    return claim.id;
  } catch (error) {
    spool.remove(claim.id);
    throw error;
  } finally {
    claim.close();
  }
}

/** A name that is safe on any system, and that no earlier recipient has. */
function fileNameFor({ owner }: PrintPacket, taken: Set<string>): string {
  const stem = toAscii(owner?.fileName ?? '')
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '');
  let name = stem;
  for (let next = 2; taken.has(name.toLowerCase()); next++) name = `${stem}-${next}`;
  taken.add(name.toLowerCase());
  return `${name}.pdf`;
}

function passwordFor({ owner }: PrintPacket, password: string | undefined): string | undefined {
  if (password !== ownTin) return password;
  if (owner && owner.tin !== '' && owner.tin !== noTin) return owner.tin;
  throw new Refusal(
    `${owner?.fileName ?? 'A recipient'} has no TIN to serve as a password. Enter it, or leave that person out with --select.`,
    { field: 'password' },
  );
}

export function* pagesOf(packets: Iterable<PrintPacket>): Generator<PrintedPage> {
  for (const { pages } of packets) {
    heartbeat();
    yield* pages;
  }
}

/** Pages are written to the view in pieces of about this many bytes, since each is synced. */
const viewPiece = 1 << 22;

/** Passes the packets on, and writes their text for the screen, so that pages are made only once. */
function* viewed(
  packets: Iterable<PrintPacket>,
  append: (text: Uint8Array) => void,
): Generator<PrintPacket> {
  const textOf = pageLister();
  const piece = new ByteBuffer();
  for (const packet of packets) {
    yield packet;
    for (const page of packet.pages) piece.addUtf8(maskTins(textOf(page)));
    if (piece.length >= viewPiece) append(piece.take());
  }
  append(piece.take());
}

/** Writes a printout into the spool, and returns its number there. */
export async function spoolPrintout(
  workspace: Workspace,
  printout: Printout,
  { password, hold, ...writing }: SpoolOptions,
): Promise<number> {
  const { title, notes, count, noun } = printout;
  const basis = basisOf(workspace, printout);
  const pdf = writing.format === 'pdf' ? await import('../pdf/document.ts') : undefined;
  const spool = spoolOf(workspace.library);
  let pages = 0;
  let pitch: Pick<SpoolEntry, 'cpi' | 'lpi' | 'depth'> = {};

  function* watched(): Generator<PrintPacket> {
    let [done, told] = [0, 0];
    for (const packet of printout.packets()) {
      yield packet;
      const [page] = packet.pages;
      if (page && 'lines' in page)
        pitch = {
          cpi: page.cpi,
          lpi: page.lpi,
          depth: (page.continuous && page.lines.length) || undefined,
        };
      pages += packet.pages.length;
      done += packet.items;
      if (done - told < Math.max(25, count / 100)) continue;
      told = done;
      workspace.progress(`Printed ${withCommas(Math.round(done))} of ${counted(count, noun)}.`);
    }
  }

  return addToSpool(
    workspace,
    { title, ...writing, encrypted: password !== undefined },
    async (id) => {
      const packets = viewed(watched(), (text) => spool.append(id, viewFile, text));
      if (!pdf) {
        spool.write(id, outputFile, pageTexts(pagesOf(packets)));
      } else if (writing.each) {
        const taken = new Set<string>();
        const files = function* (): Generator<FileToWrite> {
          for (const packet of packets) {
            const options = { title, notes, password: passwordFor(packet, password) };
            yield {
              path: fileNameFor(packet, taken),
              chunks: pdf.pdfChunks(packet.pages, options),
            };
          }
        };
        await spool.writeAll(id, eachFolder, files());
      } else {
        spool.write(id, outputFile, pdf.pdfChunks(pagesOf(packets), { title, notes, password }));
      }
      keepBasis(workspace.library, id, basis);
      return {
        ...pitch,
        ...(printout.twoSided && { twoSided: true }),
        pages,
        status: hold ? 'Held' : 'Ready',
      };
    },
  );
}

// Whether a blank has the boxes that Greenbar knows how to fill.
import { blankFormNamed, describeRevision, revisionOrder } from '../../../../specs/paper/blanks.ts';
import type {
  OfficialField,
  OfficialLayout,
  OfficialPage,
} from '../../../../specs/paper/official/boxes.ts';
import { officialLayouts } from '../../../../specs/paper/official/index.ts';
import type { Blank, BlankField } from '../../../services/blanks/blank.ts';
import { listed } from '../../../values/text.ts';

/** In points. Layouts are rounded to whole ones. */
const tolerance = 1.5;

const shortName = ({ name }: BlankField): string =>
  name.replace(/^.*\.|_?\[\d+\]$/g, '').replace(/_0+(?=\d)/, '_');

/** The top edge is not compared: on Schedule A it differs with the year's credit reduction states. */
const isAt = (field: BlankField, { at }: OfficialField): boolean =>
  [0, 1, 2].every((side) => Math.abs((field.at[side] ?? 0) - (at[side] ?? 0)) <= tolerance);

function pageDifference(
  blank: Blank,
  { number, fields, fieldCount }: OfficialPage,
  isMeasured = false,
): string | undefined {
  const own = blank.pages[number - 1]?.fields;
  if (!own) return `it has no page ${number}`;
  if (isMeasured) return undefined;
  if (own.length !== fieldCount)
    return `page ${number} has ${own.length} fields, not ${fieldCount}`;
  const moved = fields.find(
    (field) => !own.some((one) => shortName(one) === field.name && isAt(one, field)),
  );
  return moved && `field ${moved.name} of page ${number} is gone or has moved`;
}

const isSeen = (blank: Blank, { revision }: OfficialLayout): boolean =>
  revisionOrder(blank.revision, revision) === 0;

function differenceFrom(layout: OfficialLayout, blank: Blank): string | undefined {
  if (layout.isMeasured && !isSeen(blank, layout)) return 'the fields of that one are not known';
  return [...layout.pages, ...(layout.voucher ? [layout.voucher] : [])]
    .map((page) => pageDifference(blank, page, layout.isMeasured))
    .find(Boolean);
}

/** Set if no blank for the year could be filled in, so that nobody downloads one in vain. */
export function beyondLayouts(name: string, year: number): string | undefined {
  const form = blankFormNamed(name);
  const known = officialLayouts().filter((one) => one.form === name);
  if (known.some(({ isMeasured, revision }) => !isMeasured || form.serves(revision, year)))
    return undefined;
  const revisions = listed(
    known.map(({ revision }) => describeRevision(revision)),
    'and',
  );
  return `Greenbar can fill in ${form.title} only for ${revisions}, and not for tax year ${year}. Copy from its worksheet.`;
}

export type LayoutMatch =
  | { readonly layout: OfficialLayout; readonly remark?: string }
  | { readonly layout?: undefined; readonly remark: string };

/** The layout that fits, with a warning if the revision is new. With none, the remark says why. */
export function matchLayout(blank: Blank): LayoutMatch {
  const known = officialLayouts().filter(({ form }) => form === blank.form.name);
  const fitting = known.filter((one) => differenceFrom(one, blank) === undefined);
  const seen = fitting.find((one) => isSeen(blank, one));
  if (seen) return { layout: seen };
  const [layout] = fitting;
  const named = `${blank.form.title} (${describeRevision(blank.revision)})`;
  if (layout)
    return {
      layout,
      remark: `Greenbar has not seen ${named}. Its fields are those of ${describeRevision(layout.revision)}, so it is filled in the same way. Check each amount against its caption before signing.`,
    };
  const reasons = known.map(
    (one) =>
      `the one that Greenbar knows (${describeRevision(one.revision)}): ${differenceFrom(one, blank) ?? ''}`,
  );
  return {
    remark: `${named} cannot be filled in. It does not match ${reasons.join(', or ')}. Copy from the worksheet, or get a newer Greenbar.`,
  };
}

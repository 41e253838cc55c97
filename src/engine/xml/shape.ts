import { type Finding, rule } from '../edits.ts';
import { quoted } from '../forms/field.ts';
import { childAt, element, type XmlElement } from './element.ts';

const rebuild = 'Have the program that wrote the file fix it, and build it again.';

export const xmlRules = {
  structure: rule(
    'XML-STRUCTURE',
    'error',
    "Elements are those of the agency's schema, in its order.",
    rebuild,
  ),
  value: rule(
    'XML-VALUE',
    'error',
    "Each element's text has the length and characters that the schema allows.",
    rebuild,
  ),
  schema: rule(
    'XML-SCHEMA',
    'error',
    "The file is valid against the agency's schema package that you named.",
    'Check that the package is for this tax year and schema version.',
  ),
};

/** What an element may hold: text of a pattern, other elements in order, or anything. */
export interface Shape {
  readonly required?: boolean;
  readonly repeats?: boolean;
  readonly pattern?: RegExp;
  readonly children?: Readonly<Record<string, Shape>>;
  /** One of these children must be there. */
  readonly oneOf?: readonly string[];
  /** Pairs of children that the schema offers as a choice. */
  readonly notBoth?: readonly (readonly [string, string])[];
}

/** A finding at an element. Its field is the element's name. */
export interface ElementFinding extends Finding {
  readonly at: XmlElement;
}

export const needed = (shape: Shape): Shape => ({ ...shape, required: true });

/** An element of these children, put into the order of its shape. */
export function inShape(
  name: string,
  shape: Shape | undefined,
  ...content: Parameters<typeof element>[1][]
): XmlElement {
  const order = Object.keys(shape?.children ?? {});
  const place = (one: XmlElement): number => order.indexOf(one.name);
  return element(
    name,
    element(name, content).children.toSorted((a, b) => place(a) - place(b)),
  );
}

/** A shape, arranged for checking many elements against it. All have the same members, which V8 reads faster. */
interface ArrangedShape {
  readonly name: string;
  readonly required: boolean;
  readonly repeats: boolean;
  readonly pattern: RegExp | undefined;
  readonly children: readonly ArrangedShape[] | undefined;
  readonly requiredChildren: number;
  readonly oneOf: Shape['oneOf'];
  readonly notBoth: Shape['notBoth'];
}

function arrange(name: string, shape: Shape): ArrangedShape {
  const { required = false, repeats = false, pattern, oneOf, notBoth } = shape;
  const children = shape.children && Object.entries(shape.children).map((one) => arrange(...one));
  const requiredChildren = children?.filter((one) => one.required).length ?? 0;
  return { name, required, repeats, pattern, children, requiredChildren, oneOf, notBoth };
}

const arranged = new WeakMap<Shape, ArrangedShape>();

const misplaced = (at: XmlElement, message: string): ElementFinding => ({
  at,
  rule: xmlRules.structure,
  field: at.name,
  message,
});

function wrongText(at: XmlElement): ElementFinding {
  const message = `${at.name} cannot be ${quoted(at.text.replace(/\d{5}(?=\d{4})/g, '*****'))}.`;
  return { at, rule: xmlRules.value, field: at.name, message };
}

/** Whether the children are all known and in order, with each that is required. Nearly all are. */
function isInOrder(at: XmlElement, { children = [], requiredChildren }: ArrangedShape): boolean {
  let [place, lacking] = [-1, requiredChildren];
  for (const { name } of at.children) {
    if (place >= 0 && children[place]?.repeats && children[place]?.name === name) continue;
    do place += 1;
    while (place < children.length && children[place]?.name !== name);
    if (place === children.length) return false;
    if (children[place]?.required) lacking -= 1;
  }
  return lacking === 0;
}

function addFindings(at: XmlElement, shape: ArrangedShape, found: ElementFinding[]): void {
  const { pattern, children, oneOf, notBoth } = shape;
  if (pattern && !pattern.test(at.text)) found.push(wrongText(at));
  if (pattern || !children) return;

  const isSound = isInOrder(at, shape);
  for (const { name, required } of isSound ? [] : children)
    if (required && !childAt(at, name)) found.push(misplaced(at, `${at.name} has no ${name}.`));
  if (oneOf && !oneOf.some((name) => childAt(at, name)))
    found.push(misplaced(at, `${at.name} has no ${oneOf.join(' or ')}.`));
  for (const pair of notBoth ?? [])
    if (pair.every((name) => childAt(at, name)))
      found.push(misplaced(at, `${at.name} has both ${pair.join(' and ')}.`));

  let nameBefore = '';
  let placeBefore = -1;
  for (const one of at.children) {
    let place = isSound ? Math.max(0, placeBefore) : 0;
    while (place < children.length && children[place]?.name !== one.name) place += 1;
    const known = children[place];
    if (!known) {
      found.push(misplaced(one, `${one.name} is not a known element of ${at.name}.`));
    } else {
      if (placeBefore > place || (placeBefore === place && !known.repeats))
        found.push(misplaced(one, `${one.name} cannot follow ${nameBefore}.`));
      addFindings(one, known, found);
    }
    nameBefore = one.name;
    placeBefore = known ? place : -1;
  }
}

/** Where an element departs from its shape. */
export function checkShape(at: XmlElement, shape: Shape): ElementFinding[] {
  let known = arranged.get(shape);
  if (!known) arranged.set(shape, (known = arrange('', shape)));
  const found: ElementFinding[] = [];
  addFindings(at, known, found);
  return found;
}

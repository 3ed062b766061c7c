import type { AttributeRules } from '../../base/attribute-rules.js';
import type { Name } from '../../base/name.js';
import { detach } from '../../base/strings.js';
import { normalizeNewlines } from '../../lexer/line-ends.js';
import type { Faults } from '../../lexer/xml/faults.js';
import { checkNoColon, checkQualifiedName } from '../../lexer/xml/names.js';
import { readReference, referencedCharacter } from '../../lexer/xml/references.js';
import { collapseSpaces } from './attributes.js';
import { skipContentModel } from './content-model.js';
import { ABANDON, DTDScanner } from './dtd-scanner.js';
import type { Entities } from './entities.js';
import type { Doctype } from './sink.js';

/** The public identifiers that bring HTML's named references, by the HTML standard and Chromium. */
const XHTML_PUBLIC_ID =
  /^-\/\/(W3C\/\/DTD (XHTML (1\.0 (Transitional|Strict|Frameset)|Basic 1\.0|1\.1( plus MathML 2\.0( plus SVG 1\.1)?)?)|MathML 2\.0)|WAPFORUM\/\/DTD XHTML Mobile 1\.[012])\/\/EN$/;

const NOT_IN_PUBLIC_ID = /[^-\w \r\n'()+,./:=?;!*#@$%]/;

/** Each comes before any that it starts with. */
const ATTRIBUTE_TYPES = 'CDATA IDREFS IDREF ID ENTITIES ENTITY NMTOKENS NMTOKEN'.split(' ');

/** Reads one doctype with its internal subset, and declares the entities it finds. */
export class DoctypeReader {
  private readonly doctype: Doctype = {
    name: '',
    publicId: '',
    systemId: '',
    internalSubset: null,
    idAttributes: null,
    attributeRules: null,
    notations: [],
    instructions: [],
  };

  private scanner: DTDScanner;
  /** Scanners set aside while a parameter entity is read. */
  private readonly interrupted: DTDScanner[] = [];
  /** Off after a parameter entity that was not read, since it may have overridden what follows. */
  private appliesDeclarations = true;

  constructor(
    markup: string,
    offset: number,
    private readonly faults: Faults,
    private readonly entities: Entities,
    private readonly isStandalone: boolean,
  ) {
    this.scanner = new DTDScanner(markup, offset, faults);
  }

  read(): Doctype {
    const { scanner } = this;
    const hasHead = attempt(() => this.head());
    while (!hasHead && !scanner.atEnd && scanner.text[scanner.at] !== '[') scanner.at++;
    const hasSubset = scanner.take('[');
    if (hasSubset) this.subset();
    scanner.skipSpace();
    if (hasHead || hasSubset) attempt(() => scanner.expect('>'));
    return this.doctype;
  }

  private head(): void {
    const { scanner, doctype, entities } = this;
    if (!scanner.take('<!DOCTYPE')) {
      this.faults.repair('malformed-doctype', 'DOCTYPE must be in capitals', scanner.offset);
      scanner.at += '<!DOCTYPE'.length;
    }
    scanner.expectSpace();
    doctype.name = detach(scanner.name());
    if (!scanner.skipSpace() || /^[[>]?$/.test(scanner.text.charAt(scanner.at))) return;
    const [publicId, systemId] = this.externalId(false);
    doctype.publicId = publicId ?? '';
    doctype.systemId = systemId ?? '';
    entities.mayBeIncomplete = !this.isStandalone;
    entities.hasHTMLReferences = XHTML_PUBLIC_ID.test(doctype.publicId);
    scanner.skipSpace();
  }

  private subset(): void {
    const { scanner: outermost } = this;
    const start = outermost.at;
    const { repairs } = this.faults;
    for (;;) {
      const { scanner } = this;
      scanner.skipSpace();
      if (scanner === outermost && (scanner.atEnd || scanner.text[scanner.at] === ']')) break;
      if (scanner.atEnd) {
        this.scanner = this.interrupted.pop()!;
        this.entities.close();
        continue;
      }
      const before = scanner.at;
      if (attempt(() => this.declaration())) continue;
      // The rest of a parameter entity is given up: it may be read many times over.
      if (scanner !== outermost) scanner.at = scanner.text.length;
      else if (scanner.at === before) scanner.at++;
      scanner.skipToNextDeclaration();
    }
    // A broken subset is not kept, since it would be written out as it is.
    if (this.faults.repairs === repairs) {
      this.doctype.internalSubset = this.kept(outermost.text.slice(start, outermost.at));
    }
    attempt(() => outermost.expect(']'));
  }

  private declaration(): void {
    const { scanner } = this;
    if (scanner.take('%')) return this.parameterReference();
    if (scanner.take('<?')) return this.instruction();
    if (scanner.take('<!--')) {
      scanner.until('--');
      return scanner.expect('>');
    }
    const keyword = scanner.takeAny('<!ELEMENT', '<!ATTLIST', '<!ENTITY', '<!NOTATION');
    if (keyword === undefined) scanner.fail('a declaration');
    scanner.expectSpace();
    if (keyword === '<!ELEMENT') this.element();
    else if (keyword === '<!ATTLIST') this.attributeList();
    else if (keyword === '<!ENTITY') this.entity();
    else this.notation();
    scanner.skipSpace();
    scanner.expect('>');
  }

  private parameterReference(): void {
    const { scanner, entities, isStandalone } = this;
    const start = scanner.offset - 1;
    const name = scanner.name();
    scanner.expect(';');
    entities.mayBeIncomplete = !isStandalone;
    const text = entities.openParameter(name, start, scanner.offset);
    if (text === null) {
      this.appliesDeclarations = isStandalone;
    } else {
      this.interrupted.push(scanner);
      this.scanner = new DTDScanner(text, 0, this.faults);
    }
  }

  private instruction(): void {
    const { scanner } = this;
    const target = this.nameWithoutColon();
    if (target.toLowerCase() === 'xml') scanner.fail('a target other than "xml"');
    const isEmpty = scanner.take('?>');
    if (!isEmpty) scanner.expectSpace();
    const data = isEmpty ? '' : this.kept(scanner.until('?>'));
    this.doctype.instructions.push({ target, data });
  }

  private element(): void {
    this.scanner.name();
    this.scanner.expectSpace();
    skipContentModel(this.scanner);
  }

  private attributeList(): void {
    const { scanner } = this;
    const element = detach(scanner.name());
    while (scanner.skipSpace() && scanner.text[scanner.at] !== '>') this.attribute(element);
  }

  private attribute(element: string): void {
    const { scanner } = this;
    const { offset } = scanner;
    const name = checkQualifiedName(scanner.name(), offset, this.faults);
    scanner.expectSpace();
    const type = scanner.takeAny(...ATTRIBUTE_TYPES) ?? this.enumeration();
    scanner.expectSpace();
    const value = this.defaultValue();

    if (this.appliesDeclarations) this.declareAttribute(element, name, type, value);
  }

  /** The first declaration of an attribute holds. */
  private declareAttribute(element: string, name: Name, type: string, value: string | null): void {
    const byElement = (this.doctype.attributeRules ??= new Map<string, AttributeRules>());
    if (!byElement.has(element)) byElement.set(element, { isTokenized: new Map(), defaults: [] });
    const rules = byElement.get(element)!;
    if (rules.isTokenized.has(name.qualifiedName)) return;
    rules.isTokenized.set(name.qualifiedName, type !== 'CDATA');
    if (value !== null) {
      rules.defaults.push([name, type === 'CDATA' ? value : collapseSpaces(value)]);
    }
    if (type === 'ID') {
      const idAttributes = (this.doctype.idAttributes ??= new Map<string, string[]>());
      if (!idAttributes.has(element)) idAttributes.set(element, []);
      idAttributes.get(element)!.push(name.qualifiedName);
    }
  }

  private enumeration(): string {
    const { scanner } = this;
    const isNotation = scanner.take('NOTATION');
    if (isNotation) scanner.expectSpace();
    if (!scanner.take('(')) scanner.fail('an attribute type');
    scanner.skipSpace();
    do {
      if (isNotation) scanner.name();
      else scanner.nameToken();
    } while (scanner.takeSpaced('|'));
    scanner.expect(')');
    return 'enumeration';
  }

  private defaultValue(): string | null {
    const { scanner } = this;
    if (scanner.takeAny('#REQUIRED', '#IMPLIED')) return null;
    if (scanner.take('#FIXED')) scanner.expectSpace();
    const offset = scanner.offset + 1;
    return this.entities.attributeValue(scanner.quoted(), offset);
  }

  private entity(): void {
    const { scanner } = this;
    const isParameter = scanner.take('%');
    if (isParameter) scanner.expectSpace();
    const name = (isParameter ? '%' : '') + this.nameWithoutColon();
    scanner.expectSpace();
    const text = scanner.atQuote ? this.entityValue() : null;
    if (text === null) this.externalId(false);
    const isUnparsed =
      text === null && !isParameter && scanner.skipSpace() && scanner.take('NDATA');
    if (isUnparsed) {
      scanner.expectSpace();
      scanner.name();
    }
    if (this.appliesDeclarations) this.entities.declare(name, text, isUnparsed);
  }

  /** Character references are expanded now, and entity references when the entity is used. */
  private entityValue(): string {
    const { scanner, faults } = this;
    const offset = scanner.offset + 1;
    const literal = scanner.quoted();
    let value = '';
    let copied = 0;
    for (const { index } of literal.matchAll(/[&%]/g)) {
      if (literal[index] === '%') {
        const reason = 'In the internal subset an entity value may not hold "%": write &#37;';
        faults.repair('malformed-doctype', reason, offset + index);
        continue;
      }
      const body = readReference(literal, index, offset + index, faults);
      if (body?.[0] !== '#') continue;
      value += this.withLineFeeds(literal.slice(copied, index));
      value += referencedCharacter(body, offset + index, faults);
      copied = index + body.length + '&;'.length;
    }
    return value + this.withLineFeeds(literal.slice(copied));
  }

  private notation(): void {
    const name = this.nameWithoutColon();
    this.scanner.expectSpace();
    const [publicId, systemId] = this.externalId(true);
    this.doctype.notations.push({ name, publicId, systemId });
  }

  private externalId(maySkipSystemId: boolean): [publicId: string | null, systemId: string | null] {
    const { scanner } = this;
    const keyword = scanner.takeAny('SYSTEM', 'PUBLIC') ?? scanner.fail('SYSTEM or PUBLIC');
    scanner.expectSpace();
    if (keyword === 'SYSTEM') return [null, this.kept(scanner.quoted())];

    const offset = scanner.offset + 1;
    const literal = scanner.quoted();
    const wrong = literal.search(NOT_IN_PUBLIC_ID);
    if (wrong >= 0) {
      const reason = 'A public identifier may not hold this character';
      this.faults.repair('malformed-doctype', reason, offset + wrong);
    }
    const publicId = detach(collapseSpaces(literal.replace(/[\r\n]/g, ' ')));
    if (scanner.skipSpace() && scanner.atQuote) return [publicId, this.kept(scanner.quoted())];
    if (!maySkipSystemId) {
      const reason = 'Expected a space and a quoted system identifier';
      this.faults.repair('malformed-doctype', reason, scanner.offset);
    }
    return [publicId, null];
  }

  private nameWithoutColon(): string {
    const { offset } = this.scanner;
    const name = this.scanner.name();
    checkNoColon(name, offset, this.faults);
    return detach(name);
  }

  /** Text as it goes into the doctype's record. */
  private kept(text: string): string {
    return detach(this.withLineFeeds(text));
  }

  private withLineFeeds(text: string): string {
    return this.interrupted.length === 0 ? normalizeNewlines(text) : text;
  }
}

/** Runs one step, and tells whether it got through. */
function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (thrown) {
    if (thrown !== ABANDON) throw thrown;
    return false;
  }
}

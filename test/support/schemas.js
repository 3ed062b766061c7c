// Schemas for the tests and the fuzzer.
import { words } from './random.js';

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A schema document. Tags in `body` are written without their prefix. */
export const xsd = (body, attributes = '') =>
  `<xs:schema ${XS} ${attributes}>${body.replace(/<(\/?)(?=\w)/g, '<$1xs:')}</xs:schema>`;

/** The element `v`, whose type restricts a built-in one by the facets. */
export const restricted = (base, facets = '') =>
  xsd(`<element name="v"><simpleType>
    <restriction base="xs:${base}">${facets}</restriction>
  </simpleType></element>`);

/** The particle for a regular expression of letters, groups, `|` and counts. Each letter is an element. */
export function particleFor(expression) {
  const tokens = expression.match(/\{.*?\}|./g) ?? [];
  const COUNTS = { '?': '{0,1}', '*': '{0,}', '+': '{1,}' };
  function occurs() {
    if (!/^[?*+{]/.test(tokens[0])) return '';
    const token = tokens.shift();
    const [min, max = min] = (COUNTS[token] ?? token).slice(1, -1).split(',');
    return ` minOccurs="${min}" maxOccurs="${max || 'unbounded'}"`;
  }
  function choice() {
    const branches = [''];
    for (let token; (token = tokens.shift()) !== undefined && token !== ')';) {
      if (token === '|') branches.push('');
      else if (token !== '(')
        branches.push(`${branches.pop()}<element name="${token}"${occurs()}/>`);
      else branches.push(branches.pop() + choice());
    }
    const sequences = branches.map((branch) => `<sequence>${branch}</sequence>`);
    return `<choice${occurs()}>${sequences.join('')}</choice>`;
  }
  return choice();
}

/** The element `r`, with that content. */
export const modelled = (expression) =>
  xsd(`<element name="r"><complexType>${particleFor(expression)}</complexType></element>`);

/** An `r` with one empty child for each letter. */
export const childrenOf = (letters) => `<r>${letters.replace(/./g, '<$&/>')}</r>`;

/** A schema that uses most of the language, and a document that is valid by it. */
export const SHOP = xsd(
  `<element name="shop">
    <complexType>
      <sequence>
        <element name="opened" type="xs:date" nillable="true"/>
        <element ref="product" maxOccurs="unbounded"/>
        <group ref="orders" minOccurs="0"/>
        <any namespace="##other" processContents="lax" minOccurs="0"/>
      </sequence>
      <attributeGroup ref="common"/>
    </complexType>
    <key name="sku"><selector xpath="s:book|s:product"/><field xpath="@sku"/></key>
    <keyref name="ordered" refer="sku"><selector xpath=".//s:line"/><field xpath="s:sku"/></keyref>
  </element>
  <element name="product" type="Product"/>
  <element name="book" type="Book" substitutionGroup="product"/>
  <complexType name="Product">
    <sequence><element name="price" type="Price"/></sequence>
    <attribute name="sku" type="Sku" use="required"/>
    <attribute name="id" type="xs:ID"/>
    <attribute name="sizes" type="Sizes" default="S"/>
  </complexType>
  <complexType name="Book">
    <complexContent><extension base="Product">
      <choice><element name="pages" type="xs:positiveInteger"/><element name="time" type="xs:duration"/></choice>
    </extension></complexContent>
  </complexType>
  <complexType name="Gift">
    <complexContent><restriction base="Product">
      <sequence><element name="price" type="Price" fixed="0"/></sequence>
      <attribute name="sizes" use="prohibited"/>
    </restriction></complexContent>
  </complexType>
  <complexType name="Price">
    <simpleContent><extension base="Amount"><attribute name="currency" fixed="EUR"/></extension></simpleContent>
  </complexType>
  <simpleType name="Amount">
    <restriction base="xs:decimal"><minInclusive value="0"/><fractionDigits value="2"/></restriction>
  </simpleType>
  <simpleType name="Sku"><restriction base="xs:token"><pattern value="[A-Z]\\d{1,3}"/></restriction></simpleType>
  <simpleType name="Sizes"><list><simpleType><union memberTypes="xs:byte"><simpleType>
    <restriction base="xs:string"><enumeration value="S"/><enumeration value="L"/></restriction>
  </simpleType></union></simpleType></list></simpleType>
  <group name="orders"><sequence><element name="line" maxOccurs="9"><complexType>
    <all><element name="sku" type="Sku"/><element name="like" type="xs:IDREFS" minOccurs="0"/></all>
  </complexType></element></sequence></group>
  <attributeGroup name="common"><attribute ref="xml:lang"/><anyAttribute namespace="urn:x" processContents="skip"/></attributeGroup>`,
  'targetNamespace="urn:shop" xmlns="urn:shop" xmlns:s="urn:shop" elementFormDefault="qualified"',
);

export const STOCK = `<shop xmlns="urn:shop" ${XSI} xml:lang="en">
  <opened xsi:nil="true"/>
  <product sku="A1" id="p" sizes="S 12"><price currency="EUR">9.50</price></product>
  <book sku="B2"><price>12</price><pages>310</pages></book>
  <product sku="C3" xsi:type="Gift"><price>0.00</price></product>
  <line><like>p</like><sku>A1</sku></line>
  <line><sku>B2</sku></line>
  <note xmlns="urn:x">Any <b>thing</b></note>
</shop>`;

export const ATTRIBUTE_VALUES = words(`
  0 1 2 -1 999999 99999999999999999999999 unbounded true false #all ##any ##local extension
  restriction required prohibited skip strict xs:anyType xs:anySimpleType xs:QName xs:NOTATION xs:ID
  xs:IDREF xs:ENTITIES xs:double xs:gDay xs:duration xs:boolean q:x . .//* @* __proto__
`);

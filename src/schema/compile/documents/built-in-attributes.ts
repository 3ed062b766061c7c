import { XML_NAMESPACE } from '../../../base/namespaces.js';
import { XSD_NAMESPACE, XSI_NAMESPACE } from '../../names.js';

const XML_ATTRIBUTES = `
<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attribute name="lang">
    <simpleType>
      <union memberTypes="language">
        <simpleType><restriction base="string"><length value="0"/></restriction></simpleType>
      </union>
    </simpleType>
  </attribute>
  <attribute name="space">
    <simpleType>
      <restriction base="NCName">
        <enumeration value="default"/><enumeration value="preserve"/>
      </restriction>
    </simpleType>
  </attribute>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:id"/>
    <attribute ref="xml:lang"/><attribute ref="xml:space"/>
  </attributeGroup>
</schema>`;

const XSI_ATTRIBUTES = `
<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XSI_NAMESPACE}">
  <attribute name="type" type="QName"/>
  <attribute name="nil" type="boolean"/>
  <attribute name="schemaLocation"><simpleType><list itemType="anyURI"/></simpleType></attribute>
  <attribute name="noNamespaceSchemaLocation" type="anyURI"/>
</schema>`;

/** The attributes of `xml:` and `xsi:`, by namespace. A schema's own definitions come first. */
export const BUILT_IN_ATTRIBUTES: ReadonlyMap<string | null, string> = new Map([
  [XML_NAMESPACE, XML_ATTRIBUTES],
  [XSI_NAMESPACE, XSI_ATTRIBUTES],
]);

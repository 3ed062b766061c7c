import { XML_NAMESPACE } from '../../../base/namespaces.js';
import { XSD_NAMESPACE } from '../../names.js';

/** The attributes of the `xml:` prefix. A schema's own definitions of them come first. */
export const XML_ATTRIBUTES = `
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

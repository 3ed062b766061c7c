// The lexer lower-cases every name; SVG and MathML get their capitals and namespaces back here.
import { internName, type AttributeList, type Name } from '../../base/name.js';
import {
  SVG_NAMESPACE,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../../base/namespaces.js';
import { splitTokens } from '../../base/strings.js';

function byLowerCase(names: string): Map<string, string> {
  return new Map(splitTokens(names).map((name) => [name.toLowerCase(), name]));
}

const SVG_ELEMENTS = byLowerCase(
  'altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath ' +
    'feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix ' +
    'feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA ' +
    'feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology ' +
    'feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence foreignObject ' +
    'glyphRef linearGradient radialGradient textPath',
);

const SVG_ATTRIBUTES = byLowerCase(
  'attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits ' +
    'diffuseConstant edgeMode filterUnits glyphRef gradientTransform gradientUnits ' +
    'kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust ' +
    'limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits ' +
    'numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX ' +
    'pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY ' +
    'repeatCount repeatDur requiredExtensions requiredFeatures specularConstant ' +
    'specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale ' +
    'systemLanguage tableValues targetX targetY textLength viewBox viewTarget ' +
    'xChannelSelector yChannelSelector zoomAndPan',
);

const MATHML_ATTRIBUTES = byLowerCase('definitionURL');

const NAMESPACED_ATTRIBUTES = new Map<string, string>([
  ...splitTokens('actuate arcrole href role show title type').map((name): [string, string] => [
    `xlink:${name}`,
    XLINK_NAMESPACE,
  ]),
  ['xml:lang', XML_NAMESPACE],
  ['xml:space', XML_NAMESPACE],
  ['xmlns', XMLNS_NAMESPACE],
  ['xmlns:xlink', XMLNS_NAMESPACE],
]);

export function foreignElementName(namespace: string, { localName }: Name): Name {
  const adjusted = namespace === SVG_NAMESPACE ? SVG_ELEMENTS.get(localName) : undefined;
  return internName(namespace, null, adjusted ?? localName);
}

export function adjustForeignAttributes(elementNamespace: string, attributes: AttributeList): void {
  const spellings = elementNamespace === SVG_NAMESPACE ? SVG_ATTRIBUTES : MATHML_ATTRIBUTES;
  for (let i = 0; i < attributes.length; i += 2) {
    const written = (attributes[i] as Name).localName;
    const spelling = spellings.get(written);
    const namespace = NAMESPACED_ATTRIBUTES.get(written);
    if (spelling) attributes[i] = internName(null, null, spelling);
    else if (namespace) {
      const colon = written.indexOf(':');
      const prefix = colon < 0 ? null : written.slice(0, colon);
      attributes[i] = internName(namespace, prefix, written.slice(colon + 1));
    }
  }
}

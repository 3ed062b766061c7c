// The verdicts of the W3C suite that Ryoba does not give, with the reasons. The name of an instance
// is that of its case and its file.

const LATE_HINT =
  'The instance gives a hint for a namespace that has already been used. Hints are never followed, so their order is no fault.';
const NEEDS_HINT =
  'The instance needs a schema document that only a hint inside it names, and hints are never followed.';
const UNUSED_MISSING =
  'The schema refers to a component that does not exist. The suite wants that put up with until an instance needs it; Ryoba refuses the schema, which names the cause.';
const SAYS_LATER_VERSION =
  'The root has vc:minVersion="1.1". The suite wants an empty schema; Ryoba refuses it as needing 1.1.';
const LOOSE_RESTRICTION =
  'A repeated element restricts a repeated choice. The rule RecurseAsIfGroup forbids that, and Xerces refuses it too. lenient accepts it.';
const BACKSLASHES =
  'The suite wants backslashes refused in an anyURI, but the standard has them escaped first. Xerces and libxml2 accept them too.';

export const MISSES = {
  'ms-additional/addB156/test93490_2.xml': LATE_HINT,
  'ms-additional/addB158/test93490_4.xml': LATE_HINT,
  'ms-additional/addB161/test93490_7.xml': LATE_HINT,
  'ms-additional/addB164/test93490_10.xml': LATE_HINT,
  'ms-dataTypes/anyURI_b006_1356': BACKSLASHES,
  'ms-particles/particlesB013/particlesB013.xml': NEEDS_HINT,
  'ms-particles/particlesZ001': LOOSE_RESTRICTION,
  'ms-particles/particlesZ001/particlesZ001.xml': LOOSE_RESTRICTION,
  'ms-schema/schA1/schA1.xml': NEEDS_HINT,
  'saxon/Complex/complex021': SAYS_LATER_VERSION,
  'saxon/Complex/complex021/complex021.n1.xml': SAYS_LATER_VERSION,
  'saxon/Missing/missing002': UNUSED_MISSING,
  'saxon/Missing/missing002/missing001.n1.xml': UNUSED_MISSING,
  'saxon/Missing/missing002/missing001.v1.xml': UNUSED_MISSING,
  'saxon/Missing/missing003': UNUSED_MISSING,
  'saxon/Missing/missing003/missing001.n1.xml': UNUSED_MISSING,
  'saxon/Missing/missing003/missing001.v1.xml': UNUSED_MISSING,
  'saxon/Missing/missing006': UNUSED_MISSING,
  'saxon/Missing/missing006/missing001.n1.xml': UNUSED_MISSING,
  'saxon/Missing/missing006/missing001.v1.xml': UNUSED_MISSING,
  'sun/ElemDecl/targetns00101m/targetNS00101m1_p.xml': NEEDS_HINT,
  'sun/SType/st_targetns00101m/ST_targetNS00101m2_p.xml': NEEDS_HINT,
};

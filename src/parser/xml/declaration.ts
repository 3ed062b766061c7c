import { detach } from '../../base/strings.js';
import type { XMLDeclaration } from '../../dom/nodes/document.js';
import type { Faults } from '../../lexer/xml/faults.js';

const DECLARATION =
  /^version[ \t\n]*=[ \t\n]*(["'])(1\.\d+)\1(?:[ \t\n]+encoding[ \t\n]*=[ \t\n]*(["'])([A-Za-z][\w.-]*)\3)?(?:[ \t\n]+standalone[ \t\n]*=[ \t\n]*(["'])(yes|no)\5)?[ \t\n]*$/;

/** Reads the data of `<?xml ...?>`. A malformed one is reported, and gives null. */
export function readDeclaration(
  data: string,
  offset: number,
  faults: Faults,
): XMLDeclaration | null {
  const match = DECLARATION.exec(data);
  if (match === null) {
    const form = 'version="1.0", then optionally encoding="...", then standalone="yes" or "no"';
    faults.repair('malformed-declaration', `The XML declaration must hold ${form}`, offset);
    return null;
  }
  const [, , version, , encoding, , standalone] = match;
  faults.isXML11 = version === '1.1';
  return {
    version: detach(version),
    encoding: encoding ? detach(encoding) : null,
    standalone: standalone ? standalone === 'yes' : null,
  };
}

// Real users of xmldom, which must give the same output over ryoba/xmldom.
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gpx, kml } from '@tmcw/togeojson';
import { describe, expect, test } from 'vitest';
import * as xmldom08 from 'xmldom-0.8';
import xpath from 'xpath';
import * as ours from '../../../src/compat/xmldom/index.js';
import { Random } from '../../../test/support/random.js';
import { outcome, randomDocument, VERSIONS } from '../../../test/compat/xmldom/support.js';
import { sharedFiles } from '../../support/shared.js';
import { loadOver } from './swap.js';

describe.each([
  ['ryoba/xmldom', ours],
  ['v08', ours.v08],
])('xml-crypto over %s', (_, replacement) => {
  const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 1024,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });

  function signer(xmldom) {
    const { SignedXml } = loadOver(xmldom, 'xml-crypto');
    return {
      sign(xml, canonicalization, prefix) {
        const signature = new SignedXml({
          privateKey,
          canonicalizationAlgorithm: canonicalization,
          signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
        });
        signature.addReference({
          xpath: '/*',
          transforms: [`${DSIG}enveloped-signature`, canonicalization],
          digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
        });
        signature.computeSignature(xml, { prefix });
        return signature.getSignedXml();
      },
      verify(xml) {
        const signature = new SignedXml({ publicCert: publicKey });
        const document = new xmldom.DOMParser().parseFromString(xml);
        signature.loadSignature(document.getElementsByTagNameNS(DSIG, 'Signature')[0]);
        return signature.checkSignature(xml) && signature.getSignedReferences();
      },
    };
  }
  const [mine, theirs] = [replacement, xmldom08].map(signer);

  test.each([
    'http://www.w3.org/2001/10/xml-exc-c14n#',
    'http://www.w3.org/2001/10/xml-exc-c14n#WithComments',
    'http://www.w3.org/TR/2001/REC-xml-c14n-20010315',
  ])('signs and verifies alike with %s', (canonicalization) => {
    for (let seed = 0; seed < 20; seed++) {
      const xml = randomDocument(new Random(seed), '0.8').replace(/<\?pi.*?\?>|<!DOCTYPE.*?>/g, '');
      const prefix = seed % 2 ? 'ds' : undefined;
      const signed = mine.sign(xml, canonicalization, prefix);
      expect(signed, xml).toBe(theirs.sign(xml, canonicalization, prefix));
      expect(mine.verify(signed), xml).toEqual(theirs.verify(signed));
    }
    const signed = mine.sign('<order><sum>12</sum></order>', canonicalization);
    expect(mine.verify(signed)).toEqual(['<order Id="_0"><sum>12</sum></order>']);
    expect(mine.verify(signed.replace('>12<', '>13<'))).toBe(false);
  });
});

describe('mammoth', () => {
  const [mine, theirs] = [ours, xmldom08].map((xmldom) => loadOver(xmldom, 'mammoth'));
  const JSZip = createRequire(import.meta.resolve('mammoth'))('jszip');
  const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
  const run = (text, style = '') =>
    `<w:r><w:rPr>${style}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
  const paragraph = (content, style = '') => `<w:p><w:pPr>${style}</w:pPr>${content}</w:p>`;
  const cell = (text) =>
    `<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr>${paragraph(run(text))}</w:tc>`;
  const body =
    paragraph(run('Saws'), '<w:pStyle w:val="Heading1"/>') +
    paragraph(run('Rip &amp; ', '<w:b/>') + run('cross&#x2011;cut 鋸', '<w:i w:val="1"/>')) +
    paragraph(`<w:hyperlink w:anchor="end">${run('on')}</w:hyperlink><w:unknown/>`) +
    `<w:tbl><w:tr>${cell('240 mm')}${cell('&lt; 1 kg')}</w:tr></w:tbl>`;

  async function convert(mammoth, content) {
    const xml = `\ufeff<?xml version="1.0"?>\r\n<w:document ${W}><w:body>${content}</w:body></w:document>`;
    const buffer = await new JSZip()
      .file('word/document.xml', xml)
      .generateAsync({ type: 'nodebuffer' });
    const embedded = await mammoth.embedStyleMap({ buffer }, 'b => em').then(
      (result) => result.toBuffer(),
      () => buffer,
    );
    return Promise.all(
      [buffer, embedded].map((each) => mammoth.convertToHtml({ buffer: each }).catch(String)),
    );
  }

  test('converts a document alike', async () => {
    const results = await convert(mine, body.repeat(200));
    expect(results[0].value).toContain('<h1>Saws</h1><p><strong>Rip &amp; </strong>');
    expect(results).toEqual(await convert(theirs, body.repeat(200)));
  });

  test('refuses a broken one in the same words', async () => {
    const results = await convert(mine, paragraph(run('&nbsp;')));
    expect(results[0]).toContain('entity not found');
    expect(results).toEqual(await convert(theirs, paragraph(run('&nbsp;'))));
  });
});

describe.each(VERSIONS)('beside xmldom $version', ({ theirs, ours: mine, options }) => {
  const parse = (library, source) =>
    new library.DOMParser(options([])).parseFromString(source, 'text/xml');
  const KML = `<?xml version="1.0" encoding="UTF-8"?>
    <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>
      <Style id="s"><LineStyle><color>7f00ffff</color><width>4</width></LineStyle></Style>
      <Placemark id="p"><name>Miki & Sanjo&nbsp;</name><styleUrl>#s</styleUrl>
        <description><![CDATA[<b>Saws</b>]]></description>
        <ExtendedData><Data name=makers><value>12</value></Data></ExtendedData>
        <LineString><coordinates>134.9,34.8,0 138.9,37.6,0</coordinates></LineString></Placemark>
      <Placemark><gx:Track><when>2024-05-01T00:00:00Z</when><gx:coord>1 2 3</gx:coord></gx:Track></Placemark>
    </Document></kml>`;
  const point = (i) =>
    `<trkpt lat="${i}" lon="2"><ele>3</ele><extensions><t:TrackPointExtension><t:hr>9${i}</t:hr></t:TrackPointExtension></extensions></trkpt>`;
  const GPX = `<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:t="http://www.garmin.com/xmlschemas/TrackPointExtension/v1">
    <wpt lat="1" lon="2"><name>R&D</name></wpt><trk><trkseg>${[1, 2, 3].map(point).join('')}</trkseg></trk></gpx>`;

  test.each([
    ['KML', kml, KML],
    ['GPX', gpx, GPX],
  ])('togeojson reads faulty %s alike', (_, convert, source) => {
    const result = convert(parse(mine, source));
    expect(result.features).toHaveLength(2);
    expect(result).toEqual(convert(parse(theirs, source)));
  });

  test.each([
    '//*[@id]',
    '//@*',
    '//text()[1]',
    '//*[last()]/..',
    '/node()',
    'count(//*[name() = "p:a"])',
  ])('the xpath package finds the same for %s', (query) => {
    for (let seed = 0; seed < 40; seed++) {
      const source = randomDocument(new Random(seed), '0.8');
      const [actual, expected] = [mine, theirs].map(
        (each) => `${xpath.select(query, parse(each, source))}`,
      );
      expect(actual, source).toBe(expected);
    }
  });

  test.each(sharedFiles('corpus/feeds').filter(({ name }) => !name.endsWith('.md')))(
    'the feed $name is read alike',
    ({ path }) => {
      const [actual, expected] = [mine, theirs].map((each) =>
        outcome(each, options, readFileSync(path, 'utf8')),
      );
      expect(actual).toEqual(expected);
    },
  );
});

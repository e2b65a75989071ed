import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { builtIn, catalogOf } from './reading.js';

// Made-up layouts that use what a definition can say, each with a file as we write it.

export const catalog = catalogOf(
  `
id: test.roll
title: A fixed-width roll with a header and a trailer
codec: fixed-width
encoding: latin9
records:
  - type: head
    role: header
    fields:
      - { name: mark, width: 1, constant: H }
      - { name: council, width: 6, required: true }
      - { name: made, type: date, pattern: ddMMyyyy, width: 8, required: true }
  - type: property
    fields:
      - { name: mark, width: 1, constant: P }
      - { name: vgNumber, type: digits, width: 6, required: true, identifier: true }
      - { name: owner, width: 10 }
      - { name: zone, type: code, values: [R1, C2], width: 2 }
      - { name: LV, type: decimal, impliedDecimals: 2, width: 9 }
  - type: tail
    role: trailer
    fields:
      - { name: mark, width: 1, constant: T }
      - { name: properties, type: integer, count: property, width: 3 }
      - { name: total, type: decimal, impliedDecimals: 2, sum: LV, width: 10 }
`,
  `
id: test.invoice
title: Delimited, with two types of data record
codec: delimited
names: ["INV_{invoice:number}.csv"]
lineEnd: crlf
records:
  - type: head
    role: header
    fields: [{ name: mark, constant: 1 }, { name: invoice, type: integer, required: true }, { name: issuer }]
  - type: charge
    fields:
      - { name: mark, constant: 2 }
      - { name: point, required: true }
      - { name: net, type: decimal, decimals: 2, sign: trailing }
  - type: remark
    fields: [{ name: mark, constant: 4 }, { name: text }]
  - type: tail
    role: trailer
    fields:
      - { name: mark, constant: 3 }
      - { name: lines, type: integer, count: charge }
      - { name: total, type: decimal, decimals: 2, sign: trailing, sum: net }
`,
  `
id: test.values
title: An open table that people type
codec: delimited
header: true
otherColumns: decimal
fields:
  - { name: vgNumber, label: VG No, type: digits, required: true, identifier: true }
  - { name: owner }
  - { name: effective, type: date }
  - { name: rent, type: decimal }
`,
  `
id: test.prices
title: A closed table that people type
codec: delimited
header: true
fields:
  - { name: item, required: true }
  - { name: rate, type: decimal, maxDecimals: 6 }
  - { name: fee, type: decimal, maxDecimals: 2 }
  - { name: taxed, type: boolean }
  - { name: note }
`,
  `
id: test.readings
title: XML with attributes, elements and nested lists
codec: xml
encoding: latin1
namespace: urn:example:readings
record: Message/Body/Point
rows: intervals
headerFields:
  - { name: kind, path: Header/@Type, constant: 341 }
  - { name: sender, path: Header/@Sender, required: true }
fields:
  - { name: point, path: "@Id", type: digits, required: true, identifier: true }
  - { name: owner, path: Owner/Name }
  - { name: status, path: Status, type: code, values: [OK, EST] }
  - { name: remarks, path: Remark, fields: [{ name: text, path: . }] }
  - name: meters
    path: Meter
    fields:
      - { name: serial, path: "@Serial" }
      - name: intervals
        path: Interval
        fields:
          - { name: start, path: "@At", type: instant, required: true }
          - { name: status, path: "@Status" }
          - { name: value, path: ., type: decimal, required: true }
`,
  `
id: test.rentals
title: XML that people type
codec: xml
typed: true
record: Rentals/Rental
fields: [{ name: id, required: true }, { name: from, type: date }, { name: rent, type: decimal }]
`,
);

export const ROLL = 'HNORTH 01072026\nP001230MUÑOZ     R1020000050\nP001231          C2000000100\nT0020020000150\n';
export const INVOICE = '1,77,"NETS, LTD"\r\n2,0081,12.50\r\n4,"=1+1 ""said"""\r\n2,0082,2.00-\r\n3,2,10.50\r\n';
export const VALUES =
  "vgNumber,owner,effective,rent,LV,CV\n00123,Muñoz,2026-07-01,1250.5,200000,\n00124,'=A1,2026-07-13,,1,\n";
export const READINGS = `<?xml version="1.0" encoding="ISO-8859-1"?>
<Message xmlns="urn:example:readings">
  <Header Type="341" Sender="NET"/>
  <Body>
    <Point Id="0081">
      <Owner>
        <Name>Muñoz &amp; Co &#8364;</Name>
      </Owner>
      <Status>OK</Status>
      <Remark>first, &quot;quoted&quot;</Remark>
      <Meter Serial="A">
        <Interval At="2026-01-01T00:00:00Z" Status="V">1.5</Interval>
        <Interval At="2026-01-01T00:30:00Z">2</Interval>
      </Meter>
      <Meter Serial="A">
        <Interval At="2026-01-01T00:00:00Z">1.234</Interval>
      </Meter>
      <Meter/>
    </Point>
    <Point Id="0082"/>
    <Point Id="0082"/>
  </Body>
</Message>
`;

export const latin1 = (text: string) => Buffer.from(text, 'latin1');

/** Every built-in format's sample, and a file of each layout above. */
export const SAMPLES = [
  ...builtIn.all.flatMap(({ id, sample }) =>
    sample ? [{ format: id, name: basename(sample), bytes: readFileSync(sample), catalog: builtIn }] : [],
  ),
  { format: 'test.roll', name: 'roll.txt', bytes: latin1(ROLL), catalog },
  { format: 'test.invoice', name: 'INV_77.csv', bytes: Buffer.from(INVOICE), catalog },
  { format: 'test.values', name: 'values.csv', bytes: Buffer.from(VALUES), catalog },
  { format: 'test.readings', name: 'readings.xml', bytes: latin1(READINGS), catalog },
];

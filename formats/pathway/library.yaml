library: pathway

templates:
  table:
    codec: delimited
    header: true
    reference: true
    status: confirmed
    source: gridpost's own table
  own:
    status: provisional
    source: gridpost's own layout. Pathway's are defined by each council, and this one has not been tried against an installation

fields:
  # A number that a spreadsheet has written as 1,001 or 1001.0 is refused, not taken for another.
  id: { required: true, upperCase: true, matches: '(?!\d+\.0$)[A-Z\d][^,]*' }
  vgNumber: { use: pathway.id, name: vgNumber, label: Valuer General Number, identifier: true, maxLength: 20 }
  tenancy: { name: tenancy, label: Tenancy Number, type: digits, zeroPad: 4, maxLength: 4 }
  assessment: { use: pathway.id, name: assessment, label: Assessment Number, identifier: true }
  code: { use: pathway.id, name: code, maxLength: 10 }
  listed:
    - { name: description, maxLength: 50 }
    - { name: active, type: boolean, default: "yes" }
  status: { name: status, type: code, values: [current, proposed, historic], default: current }
  money:
    type: decimal
    digits: 13
    maxDecimals: 2
    checks: [{ code: pathway.negative-value, min: 0 }]
  measure:
    type: decimal
    checks: [{ code: pathway.negative-value, min: 0 }]
  fixedMoney: { type: decimal, width: 13, impliedDecimals: 2 }
  fixedValuation:
    - { use: pathway.vgNumber, width: 20 }
    - { use: pathway.tenancy, width: 4 }
    - { name: year, type: integer, width: 4 }
    - { name: effective, type: date, pattern: yyyyMMdd, width: 8 }
    - { name: correction, type: integer, width: 3 }
    - { use: pathway.fixedMoney, name: LV }
    - { use: pathway.fixedMoney, name: CV }
    - { use: pathway.fixedMoney, name: value3 }
    - { use: pathway.fixedMoney, name: value4 }
    - { use: pathway.fixedMoney, name: value5 }
    - { use: pathway.fixedMoney, name: LVAdjusted }
    - { use: pathway.fixedMoney, name: CVAdjusted }
    - { name: reason, width: 10 }
  valuation:
    - use: pathway.vgNumber
    - use: pathway.tenancy
    - { name: year, label: Valuation Year, type: integer }
    - { name: effective, label: Effective Date, type: date }
    - {
        name: correction,
        type: integer,
        description: Written for Pathway. On loading the setting of that name decides.,
      }
    - { name: reason, label: Reason Code, upperCase: true }
    - { name: description }
  commonValues:
    - { use: pathway.money, name: LV, label: Land Value }
    - { use: pathway.money, name: CV, label: Capital Value }
  rentalKey:
    - use: pathway.assessment
    - {
        name: period,
        label: Rating Period,
        type: integer,
        description: If given it must be the period that is being loaded.,
      }
  remove: { name: remove, type: boolean, description: Takes this item off the rental record. }
  netPercent:
    {
      name: netPercent,
      type: decimal,
      maxDecimals: 2,
      description: In place of the one that the statutory variations give.,
    }
  rental:
    - {
        name: indicator,
        label: Proposed Valuation Indicator,
        type: code,
        default: unknown,
        values: { primary: "Primary, Not Exempt", exempt: "Primary, Exempt", unknown: Unknown },
      }
    - { name: exemptCode, label: Proposed Exempt, upperCase: true }
    - { name: faceRentFrequency, type: code, list: pathway.frequencies }
    - { use: pathway.money, name: unadjustedRent }
    - { name: faceRentType, description: A gross rent already includes the rates. }
    - { use: pathway.money, name: faceRent, label: Face Rent Per Annum }
    - { name: includeRates, type: boolean }
    - { use: pathway.money, name: netRates }
    - { use: pathway.money, name: waterCapitalValue, label: Water Rates Capital Value }
    - { use: pathway.money, name: waterRates }
    - { use: pathway.money, name: landTaxCapitalValue, label: Land Tax Site Value }
    - { use: pathway.money, name: landTax, label: Land Tax Value }
    - { use: pathway.money, name: insurance }
    - { use: pathway.money, name: maintenance, label: Maintenance Outgoings }
    - { use: pathway.measure, name: outgoingsPlusRate }
    - { use: pathway.money, name: outgoingsPlus }
    - { name: outgoingsPlus1, type: code, list: pathway.outgoings }
    - { name: outgoingsPlus2, type: code, list: pathway.outgoings }
    - { name: outgoingsPlus3, type: code, list: pathway.outgoings }
    - { name: outgoingsPlus4, type: code, list: pathway.outgoings }
    - { name: outgoingsPlus5, type: code, list: pathway.outgoings }
    - { use: pathway.measure, name: outgoingsMinusRate }
    - { use: pathway.money, name: outgoingsMinus }
    - { name: outgoingsMinus1, type: code, list: pathway.outgoings }
    - { name: outgoingsMinus2, type: code, list: pathway.outgoings }
    - { name: outgoingsMinus3, type: code, list: pathway.outgoings }
    - { name: outgoingsMinus4, type: code, list: pathway.outgoings }
    - { name: outgoingsMinus5, type: code, list: pathway.outgoings }
    - { name: incentiveDescription }
    - { use: pathway.money, name: incentive, label: Incentive Adjustment Amount }
    - { use: pathway.measure, name: leaseTerm, type: integer, description: In months. }
    - { name: leaseMonth, type: integer }
    - { name: leaseYear, type: integer, digits: 4 }
    - { use: pathway.measure, name: renewal1, type: integer }
    - { use: pathway.measure, name: renewal2, type: integer }
    - { use: pathway.measure, name: renewal3, type: integer }
    - { name: leaseNotes }
    - { name: review1, type: month }
    - { name: review1Type, type: code, list: pathway.reviews }
    - { name: review2, type: month }
    - { name: review2Type, type: code, list: pathway.reviews }
    - { name: review3, type: month }
    - { name: review3Type, type: code, list: pathway.reviews }
    - { name: review4, type: month }
    - { name: review4Type, type: code, list: pathway.reviews }
    - { use: pathway.money, name: capitalValue }
    - { name: airConditioning, type: integer, description: "The statutory variation: 0, 7 or 10." }
    - { name: lifts, type: integer, description: "The statutory variation: 0, 7 or 10." }
    - { use: pathway.measure, name: carParks, label: Non-House Carparks, type: integer }
    - { use: pathway.money, name: carParkRent, label: Rent per Month }
    - { use: pathway.netPercent, name: carParkNetPercent }
    - { use: pathway.money, name: weeklyRent, label: Rent per Week }
    - { use: pathway.netPercent, name: weeklyNetPercent }
  floor:
    - { name: floor, label: Floor Number, type: code, list: pathway.floors }
    - { name: usage, label: Floor Usage }
    - { use: pathway.measure, name: area, label: Assessed Rent Area, maxDecimals: 2 }
    - { name: areaValidation, type: code, list: pathway.areaValidations }
    - { name: equivalentPercent, type: decimal, maxDecimals: 2, description: By default 100. }
    - { use: pathway.measure, name: rate, label: Assessed Rent Rate }
    - use: pathway.netPercent
    - { name: includedWith, upperCase: true, description: "Another assessment, whose rent this record includes." }
  group:
    - { name: unitType, label: Type of Unit, required: true }
    - { use: pathway.measure, name: quantity, label: Group Quantity, type: integer }
    - { name: frequency, type: code, list: pathway.frequencies }
    - { use: pathway.money, name: rentPerUnit }
    - use: pathway.netPercent

lists:
  frequencies:
    values: [annual, half yearly, quarterly, monthly, fortnightly, weekly]
  outgoings:
    values: [air conditioning, car parking, ground rent, toiletries, other]
  reviews:
    values: [cpi, market, percentage increase, fixed amount, percentage of turnover, greater of cpi and market, unknown]
  floors:
    values:
      [
        B3,
        B2,
        B1,
        L,
        G,
        MG,
        M1,
        M2,
        M3,
        M4,
        M5,
        M6,
        M7,
        M8,
        M9,
        "1",
        "2",
        "3",
        "4",
        "5",
        "6",
        "7",
        "8",
        "9",
        "10",
        "11",
        "12",
        "13",
        "14",
        "15",
        "16",
        "17",
        "18",
        "19",
        "20",
        "21",
        "22",
        "23",
        "24",
        "25",
        "26",
        "27",
        "28",
        "29",
        "30",
        "31",
        R,
        V,
      ]
  areaValidations:
    values: [surveyor, on site, digitised, scaled, advice, unusable, unknown, not applicable]

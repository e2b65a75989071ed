id: pathway.mass-appraisal
extends: pathway.own
title: New Zealand mass appraisal data
description: Load it with massAppraisal. The code lists are those of Pathway's valuations guide.
sample: samples/mass-appraisal.csv
codec: delimited
header: true
handler: pathway.valuations
key: [vgNumber, tenancy]
fields:
  - use: pathway.vgNumber
  - use: pathway.tenancy
  - { name: salesGroup, maxLength: 4 }
  - { name: improvements }
  - {
      name: tenure,
      type: code,
      partial: true,
      values: { "1": Owner occupies, "2": "Another occupies, without a lease", "3": Leased },
    }
  - {
      name: ownerEntity,
      type: code,
      partial: true,
      values:
        {
          "1": Individual,
          "2": Company,
          "3": Crown department,
          "4": Local authority,
          "5": Crown entity,
          "6": null,
          "7": null,
        },
    }
  - {
      name: rateability,
      type: code,
      values: { "1": Rateable, "4": Not rateable by special grant, "5": Not rateable, "6": Partly rateable },
    }
  - {
      name: apportionment,
      type: code,
      values:
        {
          "0": None,
          "1": For rating,
          "2": Separate valuation,
          "3": Part of a property in a special rating area,
          "5": Apportionment follows,
          "6": Separate valuation follows,
          "7": Ground lease,
        },
    }
  - {
      name: specialCode,
      type: code,
      partial: true,
      values:
        {
          "1": Section 22,
          "2": Section 23,
          "5": Section 24,
          "6": Section 25,
          "7": Section 26,
          "8": Sections 202 and 203,
          "9": Section 27,
        },
    }
  - { name: category, type: code, list: pathway.nz.categories }
  - { name: production }
  - { name: landUse }
  - { name: landZoneGroup }
  - { name: subdivisible, type: decimal, checks: [{ code: pathway.invalid-value, min: 0, max: 100 }] }
  - {
      name: houseType,
      type: code,
      values:
        {
          AP: Apartment,
          BN: Post-war bungalow,
          CN: Contemporary,
          CT: Cottage,
          PB: Pre-war bungalow,
          QB: Quality bungalow,
          QO: Quality old,
          RB: Bach,
          SB: Spanish bungalow,
          SR: State rental,
          TC: Terrace apartments,
          TH: Townhouse,
          UN: Unit,
          VL: Villa,
        },
    }
  - { name: yearBuilt, type: integer, digits: 4 }
  - { name: buildingAge }
  - { use: pathway.measure, name: siteCover }
  - { use: pathway.measure, name: floorArea }
  - { use: pathway.measure, name: totalFloorArea }
  - { name: wallConstruction, type: code, list: pathway.nz.construction }
  - { name: roofConstruction, type: code, list: pathway.nz.construction }
  - { name: floorConstruction, type: code, list: pathway.nz.construction }
  - { name: wallCondition, type: code, list: pathway.nz.conditions }
  - { name: roofCondition, type: code, list: pathway.nz.conditions }
  - { use: pathway.measure, name: buildings, type: integer }
  - { use: pathway.measure, name: unitsOfUse, type: integer }
  - { use: pathway.measure, name: floors, type: integer }
  - { use: pathway.measure, name: bedrooms, type: integer }
  - { use: pathway.measure, name: bathrooms, type: integer }
  - { use: pathway.measure, name: toilets, type: integer }
  - { use: pathway.measure, name: freeStandingGarages, type: integer }
  - { use: pathway.measure, name: mainRoofGarages, type: integer }
  - { use: pathway.measure, name: carParks, type: integer }
  - { use: pathway.nz.yesNo, name: modernised }
  - { use: pathway.nz.yesNo, name: laundry }
  - { use: pathway.nz.yesNo, name: largeImprovements }
  - { use: pathway.nz.yesNo, name: deck }
  - { use: pathway.nz.yesNo, name: carAccess }
  - { use: pathway.nz.yesNo, name: driveway }
  - { use: pathway.nz.yesNo, name: maoriLand }
  - { use: pathway.nz.yesNo, name: outlier }
  - { name: landscaping, type: code, values: { A: Average, G: Good, P: Poor, F: Fair } }
  - {
      name: surroundings,
      type: code,
      values: { "1": Poor, "2": Below average, "3": Average, "4": Above average, "5": Superior },
    }
  - { use: pathway.money, name: trees }
  - { name: view, type: code, values: { "N": None, O: Other, W: Water } }
  - { name: viewScope, type: code, values: { M: Moderate, "N": None, S: Slight, W: Wide } }
  - { name: contour, type: code, values: { EF: Easy fall, ER: Easy rise, LV: Level, SF: Steep fall, SR: Steep rise } }
  - { name: lotPosition, type: code, values: { C: Corner, I: Inside, R: Rear } }

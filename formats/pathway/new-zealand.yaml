library: pathway.nz

fields:
  reference:
    - { name: roll, type: digits, required: true, column: valuation_no_roll }
    - { name: assessment, type: digits, zeroPad: 5, required: true, column: valuation_no_assessment }
    - { name: suffix, upperCase: true, column: valuation_no_suffix }
    - { name: district, column: district_ta_code }
  situation:
    - { name: streetNumber, column: situation_number }
    - { name: additionalNumber, column: additional_situation_number }
    - { name: street, column: situation_name }
    - { name: legalDescription, column: legal_description }
    - { name: landArea, type: decimal, column: land_area, description: In hectares. }
    - { name: category, column: property_category }
    - { name: ownership, column: ownership_code }
  values:
    - { use: pathway.money, name: CV, column: capital_value }
    - { use: pathway.money, name: improvementsValue, column: improvements_value }
    - { use: pathway.money, name: LV, column: land_value }
    - { use: pathway.money, name: trees }
  use:
    - { name: zone, column: zoning }
    - { name: landUse, type: digits, zeroPad: 2, column: actual_property_use }
    - { name: unitsOfUse, type: integer, column: units_of_use }
    - { name: carParks, type: integer, column: off_street_parking }
    - { name: buildingAge, column: building_age_indicator }
    - { name: condition, column: building_condition_indicator }
    - { name: construction, column: building_construction_indicator }
    - { name: siteCover, type: decimal, column: building_site_coverage }
    - { name: totalFloorArea, type: decimal, column: building_total_floor_area }
  appraisal:
    - { name: contour, column: mass_contour }
    - { name: view, column: mass_view }
    - { name: viewScope, column: mass_scope_of_view }
    - { name: livingArea, type: decimal, column: mass_total_living_area }
    - { use: pathway.nz.yesNo, name: deck, column: mass_deck }
    - { use: pathway.nz.yesNo, name: laundry, column: mass_workshop_laundry }
    - { use: pathway.nz.yesNo, name: largeImprovements, column: mass_other_improvements }
    - { name: freeStandingGarages, type: integer, column: mass_garage_freestanding }
    - { name: mainRoofGarages, type: integer, column: mass_garaged_under_main_roof }
    - { name: production }
    - { name: salesGroup, column: sale_group }
  yesNo: { type: boolean, "yes": "Y", "no": "N" }

lists:
  categories:
    values:
      [
        A1,
        AI,
        AN,
        DF,
        DT,
        PR,
        PG,
        PF,
        PS,
        SA,
        SD,
        SH,
        SP,
        SS,
        SX,
        HB,
        HC,
        HF,
        HG,
        HK,
        HM,
        HP,
        HS,
        HV,
        HX,
        LV,
        LI,
        MC,
        MG,
        MO,
        ML,
        MR,
        MP,
        MX,
        FI,
        FE,
        FP,
        FV,
        RD,
        RH,
        RF,
        RR,
        RC,
        RV,
        RM,
        RB,
        CV,
        CO,
        CR,
        CA,
        CE,
        CM,
        CL,
        CP,
        CT,
        CC,
        CX,
        CS,
        IV,
        IH,
        IL,
        IN,
        IS,
        IW,
        IX,
        OE,
        OR,
        OH,
        OS,
        OP,
        OM,
        OU,
        OX,
        OV,
        OA,
      ]
  construction:
    values:
      {
        A: Aluminium,
        B: Brick,
        C: Concrete,
        F: Fibre cement,
        G: Glass,
        I: Steel or iron,
        M: Malthoid or fabric,
        P: Plastic,
        R: Roughcast,
        S: Stone,
        T: Tile profile,
        W: Weatherboard,
        X: Mixed,
        Z: Not applicable,
      }
  conditions:
    values: { A: Average, G: Good, P: Poor, F: Fair, X: Mixed }

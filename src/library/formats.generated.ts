// Written by `npm run generate` from the definitions under formats/.
import type { Decimal } from '../model/decimal.js';
import type { Value } from '../model/document.js';
import type { Day, Instant, Month } from '../model/time.js';

export interface Formats {
  /** Validated scheduled readings (300) */
  'duos.300': {
    header: {
      version: string | null;
      created: string | null;
      sender: string;
      recipient: string;
      reference: string | null;
    };
    record: {
      mprn: string;
      date: Day;
      networksReference: string | null;
      businessReference: string | null;
      loadProfile: string | null;
      tariff: string | null;
      status: string | null;
      configuration: string | null;
      withdrawalReason: string | null;
      noRead: string | null;
      debitReEstimate: string | null;
      keypadPremises: string | null;
      tariffConfiguration: string | null;
      usageFactors: {
        timeslot: string | null;
        from: Day | null;
        estimated: Decimal | null;
        actual: Decimal | null;
      }[];
      meters: {
        category: string | null;
        serial: string | null;
        registers: {
          register: string;
          timeslot: string | null;
          unit: string | null;
          multiplier: Decimal | null;
          reading: Decimal;
          reason: string | null;
          readType: string | null;
          previousDate: Day | null;
          consumption: Decimal | null;
          status: string | null;
          registerType: string | null;
          digits: number | null;
          decimals: number | null;
        }[];
      }[];
    };
  };
  /** Validated special readings (300S) */
  'duos.300S': {
    header: {
      version: string | null;
      created: string | null;
      sender: string;
      recipient: string;
      reference: string | null;
    };
    record: {
      mprn: string;
      date: Day;
      networksReference: string | null;
      businessReference: string | null;
      loadProfile: string | null;
      tariff: string | null;
      status: string | null;
      configuration: string | null;
      withdrawalReason: string | null;
      noRead: string | null;
      debitReEstimate: string | null;
      keypadPremises: string | null;
      tariffConfiguration: string | null;
      usageFactors: {
        timeslot: string | null;
        from: Day | null;
        estimated: Decimal | null;
        actual: Decimal | null;
      }[];
      meters: {
        category: string | null;
        serial: string | null;
        registers: {
          register: string;
          timeslot: string | null;
          unit: string | null;
          multiplier: Decimal | null;
          reading: Decimal;
          reason: string | null;
          readType: string | null;
          previousDate: Day | null;
          consumption: Decimal | null;
          status: string | null;
          registerType: string | null;
          digits: number | null;
          decimals: number | null;
        }[];
      }[];
    };
  };
  /** Withdrawn readings (300W) */
  'duos.300W': {
    header: {
      version: string | null;
      created: string | null;
      sender: string;
      recipient: string;
      reference: string | null;
    };
    record: {
      mprn: string;
      date: Day;
      networksReference: string | null;
      businessReference: string | null;
      loadProfile: string | null;
      tariff: string | null;
      status: string | null;
      configuration: string | null;
      withdrawalReason: string | null;
      noRead: string | null;
      debitReEstimate: string | null;
      keypadPremises: string | null;
      tariffConfiguration: string | null;
      usageFactors: {
        timeslot: string | null;
        from: Day | null;
        estimated: Decimal | null;
        actual: Decimal | null;
      }[];
      meters: {
        category: string | null;
        serial: string | null;
        registers: {
          register: string;
          timeslot: string | null;
          unit: string | null;
          multiplier: Decimal | null;
          reading: Decimal;
          reason: string | null;
          readType: string | null;
          previousDate: Day | null;
          consumption: Decimal | null;
          status: string | null;
          registerType: string | null;
          digits: number | null;
          decimals: number | null;
        }[];
      }[];
    };
  };
  /** Meter point characteristics (301) */
  'duos.301': {
    header: {
      version: string | null;
      created: string | null;
      sender: string;
      recipient: string;
      reference: string | null;
    };
    record: {
      mprn: string;
      from: Day;
      tariff: string | null;
      configuration: string | null;
      mic: Decimal | null;
      capacity: Decimal | null;
      micAgreed: Day | null;
      exportCapacity: Decimal | null;
      lossFactor: string | null;
      connectionSystem: string | null;
      loadProfile: string | null;
      essentialPlant: string | null;
    };
  };
  /** Interval meter daily readings (341) */
  'duos.341': {
    header: {
      version: string | null;
      created: string | null;
      sender: string;
      recipient: string;
      reference: string | null;
    };
    record: {
      mprn: string;
      date: Day;
      replacement: number | null;
      alert: string | null;
      transformerLossFactor: Decimal | null;
      generator: string | null;
      generationUnit: string | null;
      meters: {
        category: string | null;
        serial: string | null;
        channels: {
          minutes: number;
          registerType: string | null;
          unit: 'KWT' | 'KWH' | 'KVR' | 'K3' | 'KVA';
          intervals: {
            start: Instant;
            value: Decimal;
            status: string | null;
            netActiveDemand: Decimal | null;
          }[];
        }[];
      }[];
    };
  };
  /** Adjustments and other services */
  'duos.adjustments': {
    header: Record<string, never>;
    record: {
      reference: string;
      mprn: string;
      from: Day;
      to: Day;
      charge: 'unit' | 'standing' | 'capacity' | 'reactive' | 'service' | null;
      band: string | null;
      quantity: Decimal | null;
      amount: Decimal | null;
      reason: string | null;
    };
  };
  /** Charging time bands */
  'duos.bands': {
    header: Record<string, never>;
    record: {
      tariff: string;
      band: string;
      months: string;
      days: string;
      from: string;
      to: string;
      effective: Day | null;
    };
  };
  /** DUoS bill, detail file */
  'duos.bill-detail': {
    header: {
      month?: string;
      invoice: string | null;
      provider: string | null;
      supplier: string | null;
      created: string | null;
    };
    record: {
      invoice: string;
      item: string;
      mprn: string;
      adjustment: string | null;
      invoiceType: string;
      tariff: string;
      firstDay: Day;
      lastDay: Day;
      rateCategory: string;
      standingCharge: Decimal | null;
      unrVolume: Decimal | null;
      unrCharge: Decimal | null;
      d01Volume: Decimal | null;
      d01Charge: Decimal | null;
      n01Volume: Decimal | null;
      n01Charge: Decimal | null;
      d02Volume: Decimal | null;
      d02Charge: Decimal | null;
      n02Volume: Decimal | null;
      n02Charge: Decimal | null;
      n03Volume: Decimal | null;
      n03Charge: Decimal | null;
      n04Volume: Decimal | null;
      n04Charge: Decimal | null;
      ht1Volume: Decimal | null;
      ht1Charge: Decimal | null;
      ht2Volume: Decimal | null;
      ht2Charge: Decimal | null;
      ht3Volume: Decimal | null;
      ht3Charge: Decimal | null;
      w1Volume: Decimal | null;
      w1Charge: Decimal | null;
      w2Volume: Decimal | null;
      w2Charge: Decimal | null;
      fr1Volume: Decimal | null;
      fr1Charge: Decimal | null;
      fr2Volume: Decimal | null;
      fr2Charge: Decimal | null;
      fr3Volume: Decimal | null;
      fr3Charge: Decimal | null;
      fr4Volume: Decimal | null;
      fr4Charge: Decimal | null;
      kp5Volume: Decimal | null;
      kp5Charge: Decimal | null;
      kp6Volume: Decimal | null;
      kp6Charge: Decimal | null;
      kp7Volume: Decimal | null;
      kp7Charge: Decimal | null;
      kp8Volume: Decimal | null;
      kp8Charge: Decimal | null;
      r21Volume: Decimal | null;
      r21Charge: Decimal | null;
      r22Volume: Decimal | null;
      r22Charge: Decimal | null;
      r23Volume: Decimal | null;
      r23Charge: Decimal | null;
      r24Volume: Decimal | null;
      r24Charge: Decimal | null;
      r25Volume: Decimal | null;
      r25Charge: Decimal | null;
      unmtrdVolume: Decimal | null;
      unmtrdCharge: Decimal | null;
      smoVolume: Decimal | null;
      smoCharge: Decimal | null;
      nfdVolume: Decimal | null;
      nfdCharge: Decimal | null;
      djdVolume: Decimal | null;
      djdCharge: Decimal | null;
      nkpVolume: Decimal | null;
      nkpCharge: Decimal | null;
      djpkVolume: Decimal | null;
      djpkCharge: Decimal | null;
      ewVolume: Decimal | null;
      ewCharge: Decimal | null;
      ntVolume: Decimal | null;
      ntCharge: Decimal | null;
      rpcVolume: Decimal | null;
      rpcCharge: Decimal | null;
      cscVolume: Decimal | null;
      cscCharge: Decimal | null;
      micVolume: Decimal | null;
      micCharge: Decimal | null;
      r26Volume: Decimal | null;
      r26Charge: Decimal | null;
      net: Decimal | null;
      gross: Decimal | null;
    };
  };
  /** DUoS bill, summary file */
  'duos.bill-summary': {
    header: {
      month?: string;
      invoice: string | null;
      provider: string | null;
      supplier: string | null;
      created: string | null;
    };
    record: {
      invoice: string;
      tariff: string;
      charge: 'unit' | 'standing' | 'capacity' | 'reactive' | 'service';
      band: string | null;
      records: number;
      quantity: Decimal | null;
      net: Decimal;
    };
  };
  /** Half-hourly import */
  'duos.intervals': {
    header: Record<string, never>;
    record: {
      mprn: string;
      start: Instant;
      unit: 'kW' | 'kWh' | 'kVAr' | 'kVArh' | 'kVA';
      value: Decimal;
    };
  };
  /** Printable invoice */
  'duos.invoice': {
    header: {
      kind?: string;
      month?: string;
      invoice?: number;
    };
    record: {
      markup: string | null;
    };
  };
  /** Meter points */
  'duos.meter-points': {
    header: Record<string, never>;
    record: {
      mprn: string;
      kind: 'interval' | 'non-interval' | 'unmetered';
      supplier: string | null;
      tariff: string | null;
      energised: boolean;
      mic: Decimal | null;
      capacity: Decimal | null;
      from: Day;
      to: Day | null;
      group: string | null;
      voltage: string | null;
      configuration: string | null;
      distance: Decimal | null;
      micAgreed: Day | null;
      boughtOut: boolean | null;
      cycle: string | null;
      vacant: boolean | null;
      dailyKwh: Decimal | null;
    };
  };
  /** Manual entries for PSO invoices */
  'duos.pso-entries': {
    header: Record<string, never>;
    record: {
      supplier: string;
      month: Month;
      adjustment: Decimal | null;
      reason: string | null;
      outstanding: Decimal | null;
    };
  };
  /** PSO levy report */
  'duos.pso-report': {
    header: {
      month?: string;
      report: string | null;
      provider: string | null;
      recipient: string | null;
      created: string | null;
    };
    record: {
      month: Month;
      run: '20' | '30' | '40' | '50';
      supplier: string;
      voltage: string | null;
      tariff: string;
      kwh: Decimal;
    };
  };
  /** Rates */
  'duos.rates': {
    header: Record<string, never>;
    record: {
      tariff: string;
      from: Day;
      charge: 'unit' | 'standing' | 'capacity' | 'reactive' | 'pso';
      band: string | null;
      rate: Decimal;
      per: 'day' | 'month' | 'quarter' | 'year' | null;
      threshold: Decimal | null;
    };
  };
  /** Read cycles */
  'duos.read-schedule': {
    header: Record<string, never>;
    record: {
      cycle: string;
      date: Day;
      cancelled: boolean | null;
    };
  };
  /** Non-interval readings */
  'duos.readings': {
    header: Record<string, never>;
    record: {
      mprn: string;
      date: Day;
      meter: string | null;
      register: string | null;
      timeslot: string | null;
      reading: Decimal;
      type: 'meter-works' | 'scheduled' | 'customer' | 'supplier' | 'estimate';
      multiplier: Decimal | null;
      digits: number | null;
      usageFactor: Decimal | null;
      received: Day | null;
      final: boolean | null;
      withdrawn: boolean | null;
    };
  };
  /** Changes that may change a tariff */
  'duos.tariff-changes': {
    header: Record<string, never>;
    record: {
      mprn: string;
      cause: 'usage' | 'mic' | 'metering' | 'correction';
      date: Day;
      tariff: string | null;
      group: string | null;
      voltage: string | null;
      configuration: string | null;
      mic: Decimal | null;
      distance: Decimal | null;
    };
  };
  /** Tariff determination table */
  'duos.tariff-rules': {
    header: Record<string, never>;
    record: {
      tariff: string;
      group: string | null;
      voltage: string | null;
      configuration: string | null;
      kind: 'interval' | 'non-interval' | 'unmetered' | null;
      micFrom: Decimal | null;
      micBelow: Decimal | null;
      distanceFrom: Decimal | null;
      distanceBelow: Decimal | null;
    };
  };
  /** Transaction charges */
  'duos.transaction-charges': {
    header: {
      month?: string;
      invoice: string | null;
      provider: string | null;
      supplier: string | null;
      created: string | null;
    };
    record: {
      invoice: string;
      id: string;
      mprn: string | null;
      date: Day;
      type: string;
      reference: string | null;
      quantity: Decimal;
      price: Decimal;
      net: Decimal;
    };
  };
  /** Prices of transactions */
  'duos.transaction-prices': {
    header: Record<string, never>;
    record: {
      type: string;
      from: Day;
      fieldwork: boolean;
      price: Decimal;
    };
  };
  /** Chargeable transactions */
  'duos.transactions': {
    header: Record<string, never>;
    record: {
      id: string;
      supplier: string;
      date: Day;
      type: string;
      mprn: string | null;
      reference: string | null;
      quantity: Decimal | null;
    };
  };
  /** Any UN/EDIFACT interchange */
  edifact: {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
    };
    record: {
      messageReference: string | null;
      messageType: string;
      version: string | null;
      release: string | null;
      agency: string | null;
      association: string | null;
      segments: Value;
      envelope: Value;
    };
  };
  /** Acknowledgement or refusal of an interchange's syntax */
  'edifact.CONTRL': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      unmapped: Value;
    };
    record: {
      interchange: string;
      sender: string;
      senderQualifier: string | null;
      senderRouting: string | null;
      recipient: string;
      recipientQualifier: string | null;
      recipientRouting: string | null;
      action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
      error: string | null;
      tag: string | null;
      element: number | null;
      component: number | null;
      messages: {
        reference: string;
        messageType: string;
        version: string;
        release: string;
        agency: string;
        association: string | null;
        action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
        error: string | null;
        tag: string | null;
        element: number | null;
        component: number | null;
        segments: {
          position: number;
          error: string | null;
          elements: {
            error: string;
            element: number;
            component: number | null;
          }[];
        }[];
      }[];
      groups: {
        reference: string;
        sender: string | null;
        senderQualifier: string | null;
        recipient: string | null;
        recipientQualifier: string | null;
        action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
        error: string | null;
        tag: string | null;
        element: number | null;
        component: number | null;
        messages: {
          reference: string;
          messageType: string;
          version: string;
          release: string;
          agency: string;
          association: string | null;
          action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
          error: string | null;
          tag: string | null;
          element: number | null;
          component: number | null;
          segments: {
            position: number;
            error: string | null;
            elements: {
              error: string;
              element: number;
              component: number | null;
            }[];
          }[];
        }[];
      }[];
      unmapped: Value;
      envelope: Value;
    };
  };
  /** Rates assessments */
  'pathway.assessments': {
    header: Record<string, never>;
    record: {
      assessment: string;
      vgNumber: string | null;
      tenancy: string | null;
      status: 'current' | 'proposed' | 'historic' | null;
      percentage: Decimal | null;
      entitlement: Decimal | null;
      totalEntitlement: Decimal | null;
      address: string | null;
      owner: string | null;
      ratepayer: string | null;
      postalAddress: string | null;
      ward: string | null;
      reference: string | null;
      activities: string | null;
      nonRateable: string | null;
      partNonRateable: boolean | null;
      lowestFloor: string | null;
      highestFloor: string | null;
    };
  };
  /** Changes to property and rating details, for Pathway */
  'pathway.details': {
    header: Record<string, never>;
    record: {
      action: 'add' | 'change' | 'remove';
      vgNumber: string;
      tenancy: string | null;
      assessment: string | null;
      kind: string;
      level: 'property' | 'parcel' | 'assessment';
      slot: string | null;
      value: string;
      period: number | null;
      suspended: Day | null;
      units: number | null;
      rateability: Decimal | null;
    };
  };
  /** Non-rateable reasons */
  'pathway.exemptions': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** A supply's extras, as CSV */
  'pathway.extras': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
      tenancy: string | null;
      localGovernmentCode: string | null;
      rateType: string | null;
      landUse: string | null;
      zone: string | null;
      pensioner: string | null;
      eslCategory: string | null;
      propertyUse: string | null;
      subProperties: number | null;
      gisReference: string | null;
    };
  };
  /** Land uses */
  'pathway.land-uses': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** Land zone groups */
  'pathway.land-zones': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** New Zealand mass appraisal data */
  'pathway.mass-appraisal': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
      tenancy: string | null;
      salesGroup: string | null;
      improvements: string | null;
      tenure: string | null;
      ownerEntity: string | null;
      rateability: '1' | '4' | '5' | '6' | null;
      apportionment: '0' | '1' | '2' | '3' | '5' | '6' | '7' | null;
      specialCode: string | null;
      category: string | null;
      production: string | null;
      landUse: string | null;
      landZoneGroup: string | null;
      subdivisible: Decimal | null;
      houseType: string | null;
      yearBuilt: number | null;
      buildingAge: string | null;
      siteCover: Decimal | null;
      floorArea: Decimal | null;
      totalFloorArea: Decimal | null;
      wallConstruction: string | null;
      roofConstruction: string | null;
      floorConstruction: string | null;
      wallCondition: 'A' | 'G' | 'P' | 'F' | 'X' | null;
      roofCondition: 'A' | 'G' | 'P' | 'F' | 'X' | null;
      buildings: number | null;
      unitsOfUse: number | null;
      floors: number | null;
      bedrooms: number | null;
      bathrooms: number | null;
      toilets: number | null;
      freeStandingGarages: number | null;
      mainRoofGarages: number | null;
      carParks: number | null;
      modernised: boolean | null;
      laundry: boolean | null;
      largeImprovements: boolean | null;
      deck: boolean | null;
      carAccess: boolean | null;
      driveway: boolean | null;
      maoriLand: boolean | null;
      outlier: boolean | null;
      landscaping: 'A' | 'G' | 'P' | 'F' | null;
      surroundings: '1' | '2' | '3' | '4' | '5' | null;
      trees: Decimal | null;
      view: 'N' | 'O' | 'W' | null;
      viewScope: 'M' | 'N' | 'S' | 'W' | null;
      contour: 'EF' | 'ER' | 'LV' | 'SF' | 'SR' | null;
      lotPosition: 'C' | 'I' | 'R' | null;
    };
  };
  /** VG numbers for nominated rate types */
  'pathway.nominated': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
    };
  };
  /** The valuation notice extract, as CSV */
  'pathway.notices': {
    header: Record<string, never>;
    record: {
      noticeDate: Day;
      vgNumber: string;
      tenancy: string | null;
      year: number | null;
      effective: Day | null;
      correction: number | null;
      reason: string | null;
      description: string | null;
      assessment: string | null;
      owner: string | null;
      postalAddress: string | null;
      address: string | null;
      LV: Decimal | null;
      CV: Decimal | null;
    } & Record<string, Value>;
  };
  /** The valuation notice extract, in fixed width */
  'pathway.notices-fixed': {
    header: Record<string, never>;
    record: {
      noticeDate: Day;
      vgNumber: string;
      tenancy: string | null;
      year: number | null;
      effective: Day | null;
      correction: number | null;
      LV: Decimal | null;
      CV: Decimal | null;
      value3: Decimal | null;
      value4: Decimal | null;
      value5: Decimal | null;
      LVAdjusted: Decimal | null;
      CVAdjusted: Decimal | null;
      reason: string | null;
      assessment: string | null;
      owner: string | null;
      postalAddress: string | null;
      address: string | null;
    };
  };
  /** New South Wales bulk land values */
  'pathway.nsw-land-values': {
    header: {
      districtCode?: string;
      extracted?: string;
    };
    record: {
      district: string | null;
      districtName: string | null;
      vgNumber: string;
      propertyType: string | null;
      propertyName: string | null;
      unitNumber: string | null;
      houseNumber: string | null;
      street: string | null;
      suburb: string | null;
      postcode: string | null;
      legalDescription: string | null;
      zone: string | null;
      area: Decimal | null;
      areaType: string | null;
      baseDate: Day | null;
      LV: Decimal | null;
      authority: string | null;
      basis: string | null;
      priorBaseDate2: Day | null;
      priorValue2: Decimal | null;
      priorAuthority2: string | null;
      priorBasis2: string | null;
      priorBaseDate3: Day | null;
      priorValue3: Decimal | null;
      priorAuthority3: string | null;
      priorBasis3: string | null;
      priorBaseDate4: Day | null;
      priorValue4: Decimal | null;
      priorAuthority4: string | null;
      priorBasis4: string | null;
      priorBaseDate5: Day | null;
      priorValue5: Decimal | null;
      priorAuthority5: string | null;
      priorBasis5: string | null;
    };
  };
  /** New Zealand district valuation roll, as Quotable Value extracts it */
  'pathway.nz-roll': {
    header: Record<string, never>;
    record: {
      roll: string;
      assessment: string;
      suffix: string | null;
      district: string | null;
      streetNumber: string | null;
      additionalNumber: string | null;
      street: string | null;
      legalDescription: string | null;
      landArea: Decimal | null;
      category: string | null;
      ownership: string | null;
      baseDate: Day | null;
      CV: Decimal | null;
      improvementsValue: Decimal | null;
      LV: Decimal | null;
      trees: Decimal | null;
      field17: string | null;
      field18: string | null;
      field19: string | null;
      field20: string | null;
      field21: string | null;
      field22: string | null;
      field23: string | null;
      bedrooms: number | null;
      field25: string | null;
      field26: string | null;
      field27: string | null;
      description: string | null;
      titles: string | null;
      field30: string | null;
      zone: string | null;
      landUse: string | null;
      unitsOfUse: number | null;
      carParks: number | null;
      buildingAge: string | null;
      condition: string | null;
      construction: string | null;
      siteCover: Decimal | null;
      totalFloorArea: Decimal | null;
      contour: string | null;
      view: string | null;
      viewScope: string | null;
      livingArea: Decimal | null;
      deck: boolean | null;
      laundry: boolean | null;
      largeImprovements: boolean | null;
      freeStandingGarages: number | null;
      mainRoofGarages: number | null;
      production: string | null;
      salesGroup: string | null;
      field51: string | null;
      field52: string | null;
      field53: string | null;
      field54: string | null;
      field55: string | null;
      field56: string | null;
      field57: string | null;
      field58: string | null;
      field59: string | null;
      field60: string | null;
      field61: string | null;
      field62: string | null;
      field63: string | null;
      field64: string | null;
      qvPropertyId: string | null;
      field66: string | null;
      field67: string | null;
    };
  };
  /** New Zealand district valuation roll, as LINZ publishes it */
  'pathway.nz-roll-linz': {
    header: Record<string, never>;
    record: {
      unitOfPropertyId: string | null;
      roll: string;
      assessment: string;
      suffix: string | null;
      district: string | null;
      streetNumber: string | null;
      additionalNumber: string | null;
      street: string | null;
      legalDescription: string | null;
      landArea: Decimal | null;
      category: string | null;
      ownership: string | null;
      baseDate: Day | null;
      CV: Decimal | null;
      improvementsValue: Decimal | null;
      LV: Decimal | null;
      trees: Decimal | null;
      AV: Decimal | null;
      annualValueIndicator: string | null;
      grossRental: Decimal | null;
      bedrooms: number | null;
      description: string | null;
      zone: string | null;
      landUse: string | null;
      unitsOfUse: number | null;
      carParks: number | null;
      buildingAge: string | null;
      condition: string | null;
      construction: string | null;
      siteCover: Decimal | null;
      totalFloorArea: Decimal | null;
      contour: string | null;
      view: string | null;
      viewScope: string | null;
      livingArea: Decimal | null;
      deck: boolean | null;
      laundry: boolean | null;
      largeImprovements: boolean | null;
      freeStandingGarages: number | null;
      mainRoofGarages: number | null;
      production: string | null;
      salesGroup: string | null;
    };
  };
  /** Objections to valuations */
  'pathway.objections': {
    header: Record<string, never>;
    record: {
      number: string;
      vgNumber: string;
      tenancy: string | null;
      year: number;
      correction: number | null;
      status: string;
      reason: string | null;
      objector: string;
      capacity: string;
      phone: string;
      email: string | null;
      contendedLV: Decimal | null;
      contendedCV: Decimal | null;
      offeredLV: Decimal | null;
      offeredCV: Decimal | null;
      finalisedLV: Decimal | null;
      finalisedCV: Decimal | null;
      received: Day;
      replyLetter: Day | null;
      inspection: Day | null;
      offerLetter: Day | null;
      offerExpiry: Day | null;
      withdrawn: Day | null;
      tribunal: Day | null;
      hearing: Day | null;
      completed: Day | null;
      certified: Day | null;
      certifier: string | null;
      comments: string | null;
    };
  };
  /** VG numbers and their tenancies */
  'pathway.properties': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
      tenancy: string | null;
      status: 'current' | 'proposed' | 'historic' | null;
      statusDate: Day | null;
      address: string | null;
    };
  };
  /** Rate types */
  'pathway.rate-types': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
      unitBased: boolean | null;
    };
  };
  /** Calculation reasons */
  'pathway.reasons': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** Rental floors */
  'pathway.rental-floors': {
    header: Record<string, never>;
    record: {
      assessment: string;
      period: number | null;
      floor: string | null;
      usage: string | null;
      area: Decimal | null;
      areaValidation:
        | 'surveyor'
        | 'on site'
        | 'digitised'
        | 'scaled'
        | 'advice'
        | 'unusable'
        | 'unknown'
        | 'not applicable'
        | null;
      equivalentPercent: Decimal | null;
      rate: Decimal | null;
      netPercent: Decimal | null;
      includedWith: string | null;
      remove: boolean | null;
    };
  };
  /** Rental groups */
  'pathway.rental-groups': {
    header: Record<string, never>;
    record: {
      assessment: string;
      period: number | null;
      unitType: string;
      quantity: number | null;
      frequency: 'annual' | 'half yearly' | 'quarterly' | 'monthly' | 'fortnightly' | 'weekly' | null;
      rentPerUnit: Decimal | null;
      netPercent: Decimal | null;
      remove: boolean | null;
    };
  };
  /** Rental valuations */
  'pathway.rental-valuations': {
    header: Record<string, never>;
    record: {
      assessment: string;
      period: number | null;
      indicator: 'primary' | 'exempt' | 'unknown' | null;
      exemptCode: string | null;
      faceRentFrequency: 'annual' | 'half yearly' | 'quarterly' | 'monthly' | 'fortnightly' | 'weekly' | null;
      unadjustedRent: Decimal | null;
      faceRentType: string | null;
      faceRent: Decimal | null;
      includeRates: boolean | null;
      netRates: Decimal | null;
      waterCapitalValue: Decimal | null;
      waterRates: Decimal | null;
      landTaxCapitalValue: Decimal | null;
      landTax: Decimal | null;
      insurance: Decimal | null;
      maintenance: Decimal | null;
      outgoingsPlusRate: Decimal | null;
      outgoingsPlus: Decimal | null;
      outgoingsPlus1: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus2: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus3: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus4: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus5: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinusRate: Decimal | null;
      outgoingsMinus: Decimal | null;
      outgoingsMinus1: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus2: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus3: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus4: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus5: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      incentiveDescription: string | null;
      incentive: Decimal | null;
      leaseTerm: number | null;
      leaseMonth: number | null;
      leaseYear: number | null;
      renewal1: number | null;
      renewal2: number | null;
      renewal3: number | null;
      leaseNotes: string | null;
      review1: Month | null;
      review1Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review2: Month | null;
      review2Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review3: Month | null;
      review3Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review4: Month | null;
      review4Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      capitalValue: Decimal | null;
      airConditioning: number | null;
      lifts: number | null;
      carParks: number | null;
      carParkRent: Decimal | null;
      carParkNetPercent: Decimal | null;
      weeklyRent: Decimal | null;
      weeklyNetPercent: Decimal | null;
    };
  };
  /** Rental records as XML */
  'pathway.rentals': {
    header: Record<string, never>;
    record: {
      assessment: string;
      period: number | null;
      indicator: 'primary' | 'exempt' | 'unknown' | null;
      exemptCode: string | null;
      faceRentFrequency: 'annual' | 'half yearly' | 'quarterly' | 'monthly' | 'fortnightly' | 'weekly' | null;
      unadjustedRent: Decimal | null;
      faceRentType: string | null;
      faceRent: Decimal | null;
      includeRates: boolean | null;
      netRates: Decimal | null;
      waterCapitalValue: Decimal | null;
      waterRates: Decimal | null;
      landTaxCapitalValue: Decimal | null;
      landTax: Decimal | null;
      insurance: Decimal | null;
      maintenance: Decimal | null;
      outgoingsPlusRate: Decimal | null;
      outgoingsPlus: Decimal | null;
      outgoingsPlus1: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus2: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus3: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus4: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsPlus5: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinusRate: Decimal | null;
      outgoingsMinus: Decimal | null;
      outgoingsMinus1: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus2: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus3: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus4: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      outgoingsMinus5: 'air conditioning' | 'car parking' | 'ground rent' | 'toiletries' | 'other' | null;
      incentiveDescription: string | null;
      incentive: Decimal | null;
      leaseTerm: number | null;
      leaseMonth: number | null;
      leaseYear: number | null;
      renewal1: number | null;
      renewal2: number | null;
      renewal3: number | null;
      leaseNotes: string | null;
      review1: Month | null;
      review1Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review2: Month | null;
      review2Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review3: Month | null;
      review3Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      review4: Month | null;
      review4Type:
        | 'cpi'
        | 'market'
        | 'percentage increase'
        | 'fixed amount'
        | 'percentage of turnover'
        | 'greater of cpi and market'
        | 'unknown'
        | null;
      capitalValue: Decimal | null;
      airConditioning: number | null;
      lifts: number | null;
      carParks: number | null;
      carParkRent: Decimal | null;
      carParkNetPercent: Decimal | null;
      weeklyRent: Decimal | null;
      weeklyNetPercent: Decimal | null;
      floors: {
        floor: string | null;
        usage: string | null;
        area: Decimal | null;
        areaValidation:
          | 'surveyor'
          | 'on site'
          | 'digitised'
          | 'scaled'
          | 'advice'
          | 'unusable'
          | 'unknown'
          | 'not applicable'
          | null;
        equivalentPercent: Decimal | null;
        rate: Decimal | null;
        netPercent: Decimal | null;
        includedWith: string | null;
      }[];
      groups: {
        unitType: string;
        quantity: number | null;
        frequency: 'annual' | 'half yearly' | 'quarterly' | 'monthly' | 'fortnightly' | 'weekly' | null;
        rentPerUnit: Decimal | null;
        netPercent: Decimal | null;
      }[];
    };
  };
  /** Valuation rolls */
  'pathway.rolls': {
    header: Record<string, never>;
    record: {
      roll: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** Valuation types */
  'pathway.valuation-types': {
    header: Record<string, never>;
    record: {
      code: string;
      description: string | null;
      active: boolean | null;
      sequence: number | null;
    };
  };
  /** Valuation years */
  'pathway.valuation-years': {
    header: Record<string, never>;
    record: {
      year: string;
      description: string | null;
      active: boolean | null;
    };
  };
  /** Valuations, and the clean Pathway import, as CSV */
  'pathway.valuations': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
      tenancy: string | null;
      year: number | null;
      effective: Day | null;
      correction: number | null;
      reason: string | null;
      description: string | null;
      calculated: Day | null;
      remarks: string | null;
      LV: Decimal | null;
      CV: Decimal | null;
    } & Record<string, Value>;
  };
  /** The clean Pathway import, in fixed width */
  'pathway.valuations-fixed': {
    header: Record<string, never>;
    record: {
      vgNumber: string;
      tenancy: string | null;
      year: number | null;
      effective: Day | null;
      correction: number | null;
      LV: Decimal | null;
      CV: Decimal | null;
      value3: Decimal | null;
      value4: Decimal | null;
      value5: Decimal | null;
      LVAdjusted: Decimal | null;
      CVAdjusted: Decimal | null;
      reason: string | null;
    };
  };
  /** Hourly self-consumed energy of points of type 5 */
  'simel.A5D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      method: string | null;
      firm: boolean | null;
      invoice: string | null;
    };
  };
  /** Acknowledgement of self-objections to points of types 1 and 2 */
  'simel.AAUTOBJE': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Acknowledgement of self-objections to aggregations */
  'simel.AAUTOBJEAGCL': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Monthly energy of supply points, as published */
  'simel.ACUM': {
    header: {
      closure?: string;
      activity?: string;
      party?: string;
      side?: string;
      month?: string;
      version?: number;
    };
    record: {
      cups: string;
      magnitude: 'AE' | 'AS' | 'F1' | 'F2' | 'R1' | 'R2' | 'R3' | 'R4';
      estimated: Decimal | null;
      estimatedHours: number | null;
      redundant: Decimal | null;
      redundantHours: number | null;
      main: Decimal | null;
      mainHours: number | null;
      total: Decimal;
      totalHours: number;
    };
  };
  /** Aggregations of supply points of types 3 to 5 */
  'simel.AGCL': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      operation: 'A' | 'B' | 'C';
      correction: 'A' | 'B' | null;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant | null;
    };
  };
  /** A participant's aggregations, as published */
  'simel.AGCL-published': {
    header: {
      party?: string;
      side?: string;
      month?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant | null;
    };
  };
  /** Aggregations, with their type of demand */
  'simel.AGRECL': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      operation: 'A' | 'B' | 'M' | 'C';
      correction: 'A' | 'B' | 'M' | null;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      from: Instant;
      to: Instant | null;
    };
  };
  /** Acknowledgement of objections to aggregations, with their type of demand */
  'simel.AOBAGRECL': {
    header: {
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      retailer?: string;
    };
    record: {
      id: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      month: Month;
      reason: string;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Acknowledgement of objections to points of types 1 to 3 */
  'simel.AOBCUPS': {
    header: {
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      retailer?: string;
    };
    record: {
      id: string;
      cups: string;
      month: Month;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
    };
  };
  /** Acknowledgement of objections to points of types 1 and 2 */
  'simel.AOBJE2': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Acknowledgement of objections to aggregations */
  'simel.AOBJEAGCL': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Acknowledgement of pre-objections to points of types 1 and 2 */
  'simel.APREOBJE2': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Acknowledgement of pre-objections to aggregations */
  'simel.APREOBJEAGCL': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Acknowledgement of review requests for aggregations */
  'simel.AREVAC': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      proposed: Decimal | null;
      comment: string | null;
      flag: boolean | null;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Acknowledgement of review requests for points of types 1 and 2 */
  'simel.AREVCL': {
    header: {
      party?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      proposed: Decimal | null;
      comment: string | null;
      flag: boolean | null;
      accepted: boolean | null;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Self-objections to points of types 1 and 2 */
  'simel.AUTOBJE': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Self-objections to aggregations */
  'simel.AUTOBJEAGCL': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Self-objections to points of types 3 to 5 */
  'simel.AUTOBJEINME': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Hourly generated energy of points of type 5 */
  'simel.B5D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal | null;
      activeOut: Decimal;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      method: string | null;
      firm: boolean | null;
      invoice: string | null;
    };
  };
  /** A distributor's energy balance */
  'simel.BALD': {
    header: {
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      lossUnit: string;
      gd: Decimal | null;
      ed: Decimal | null;
      cil: Decimal | null;
      dt: Decimal | null;
      dd: Decimal | null;
      ddA: Decimal | null;
      ddS: Decimal | null;
      suppliedE0: Decimal | null;
      suppliedE1: Decimal | null;
      suppliedE2: Decimal | null;
      suppliedE3: Decimal | null;
      suppliedE4: Decimal | null;
      suppliedE5: Decimal | null;
      suppliedE6: Decimal | null;
      exportedE0: Decimal | null;
      exportedE1: Decimal | null;
      exportedE2: Decimal | null;
      exportedE3: Decimal | null;
      exportedE4: Decimal | null;
      exportedE5: Decimal | null;
      exportedE6: Decimal | null;
      supplied: Decimal | null;
      exported: Decimal | null;
      netDemand: Decimal | null;
      acquisition: Decimal | null;
      losses: Decimal | null;
      lossPercent: Decimal | null;
    };
  };
  /** Supply points of types 1 and 2 */
  'simel.CUPS': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      operation: 'A' | 'B' | 'M' | 'C';
      correction: 'A' | 'B' | 'M' | null;
      cups: string;
      name: string | null;
      taxId: string | null;
      distributor: string;
      retailer: string;
      pointType: '1' | '2';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      connection: 'A' | 'B';
      province: string;
      power: Decimal;
      cnae: string | null;
      from: Instant;
      to: Instant | null;
    };
  };
  /** A participant's supply points of types 1 and 2, as published */
  'simel.CUPS-published': {
    header: {
      party?: string;
      side?: string;
      month?: string;
      version?: number;
    };
    record: {
      cups: string;
      name: string | null;
      taxId: string | null;
      distributor: string;
      retailer: string;
      pointType: '1' | '2';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      connection: 'A' | 'B';
      province: string;
      power: Decimal;
      cnae: string | null;
      from: Instant;
      to: Instant | null;
    };
  };
  /** Supply points of types 3 and 4 in a month */
  'simel.CUPS34': {
    header: {
      distributor?: string;
      retailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      distributor: string;
      retailer: string;
      pointType: '3' | '4';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      province: string;
      power: Decimal;
      remotelyManaged: boolean;
      from: Instant;
      to: Instant;
    };
  };
  /** Supply points of types 4 and 5 */
  'simel.CUPS45': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      distributor: string;
      retailer: string;
      pointType: '4' | '5';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      province: string;
      power1: Decimal | null;
      power2: Decimal | null;
      power3: Decimal | null;
      power4: Decimal | null;
      power5: Decimal | null;
      power6: Decimal | null;
      remotelyManaged: boolean | null;
      from: Instant;
      to: Instant | null;
      cnae: string | null;
      postcode: string | null;
    };
  };
  /** Supply points of type 5 in a month */
  'simel.CUPS5': {
    header: {
      distributor?: string;
      retailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      distributor: string;
      retailer: string;
      pointType: '5';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      province: string;
      power: Decimal;
      remotelyManaged: boolean;
      from: Instant;
      to: Instant;
    };
  };
  /** Supply points of types 1 to 3 */
  'simel.CUPSDAT': {
    header: {
      distributor?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      name: string | null;
      taxId: string | null;
      distributor: string;
      retailer: string;
      pointType: '1' | '2' | '3';
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      connection: 'A' | 'B';
      province: string;
      power1: Decimal | null;
      power2: Decimal | null;
      power3: Decimal | null;
      power4: Decimal | null;
      power5: Decimal | null;
      power6: Decimal | null;
      cnae: string | null;
      from: Instant;
      to: Instant | null;
      postcode: string | null;
      ownsMeter: boolean | null;
      voltageCode: string | null;
      resolution: 'Q' | 'H' | null;
    };
  };
  /** Hourly energy of supply points, as published */
  'simel.EPFPF': {
    header: {
      closure?: string;
      activity?: string;
      party?: string;
      side?: string;
      day?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      magnitude: 'AE' | 'AS' | 'F1' | 'F2' | 'R1' | 'R2' | 'R3' | 'R4';
      energy: Decimal;
      firm: boolean;
      closure: 'P' | 'D' | null;
      method: string | null;
    };
  };
  /** Hourly energy of supply points of types 1 and 2 */
  'simel.F1': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
      retailer?: string;
      prefix?: string;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      reserve1: Decimal | null;
      reserve2: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
      firm: boolean;
    };
  };
  /** Quarter-hourly energy of supply points of types 1 to 3 */
  'simel.F1QH': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
      retailer?: string;
      prefix?: string;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      reserve1: Decimal | null;
      reserve2: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
      firm: boolean;
    };
  };
  /** One day's hourly energy of supply points of type 5 */
  'simel.F5': {
    header: {
      distributor?: string;
      retailer?: string;
      day?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6';
      firm: boolean;
    };
  };
  /** Billed hourly energy of supply points of type 5 */
  'simel.F5D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
      date?: string;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6';
      firm: boolean;
      invoice: string | null;
      adjustedIn: Decimal | null;
      adjustedOut: Decimal | null;
    };
  };
  /** Report of gaps and inconsistencies */
  'simel.GAPS': {
    header: {
      party?: string;
      side?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      finding:
        | 'missing'
        | 'provisional'
        | 'web'
        | 'estimated'
        | 'participant-left'
        | 'ended'
        | 'no-monthly-energy'
        | 'no-aggregation'
        | 'totals-differ';
      subject: string;
      distributor: string;
      retailer: string;
      from: Instant;
      to: Instant | null;
      hours: number | null;
      detail: string | null;
    };
  };
  /** Monthly energy of each supply point of types 3 to 5 */
  'simel.INMECL': {
    header: {
      distributor?: string;
      retailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      measurement: string | null;
      from: Instant;
      to: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      other1: Decimal | null;
      other2: Decimal | null;
      other3: Decimal | null;
      other4: Decimal | null;
    };
  };
  /** Monthly energy of each supply point of types 3 to 5, as published */
  'simel.INMECLOS': {
    header: {
      closure?: string;
      party?: string;
      side?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      measurement: string | null;
      from: Instant;
      to: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      other1: Decimal | null;
      other2: Decimal | null;
      other3: Decimal | null;
      other4: Decimal | null;
    };
  };
  /** Hourly energy of aggregations */
  'simel.MAGCL': {
    header: {
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      start: Instant;
      end: Instant;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4';
      energy: Decimal;
      points: number | null;
      recorderReal: Decimal | null;
      recorderRealPoints: number | null;
      recorderEstimated: Decimal | null;
      recorderEstimatedPoints: number | null;
      meterReal: Decimal | null;
      meterRealPoints: number | null;
      meterEstimated: Decimal | null;
      meterEstimatedPoints: number | null;
    };
  };
  /** Hourly energy of aggregations, as published */
  'simel.MAGCLOS': {
    header: {
      closure?: string;
      party?: string;
      side?: string;
      day?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      start: Instant;
      end: Instant;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4';
      energy: Decimal;
      points: number | null;
      recorderReal: Decimal | null;
      recorderRealPoints: number | null;
      recorderEstimated: Decimal | null;
      recorderEstimatedPoints: number | null;
      meterReal: Decimal | null;
      meterRealPoints: number | null;
      meterEstimated: Decimal | null;
      meterEstimatedPoints: number | null;
    };
  };
  /** Hourly energy of generators of types 3 to 5 */
  'simel.MCIL345': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
    };
    record: {
      cil: string;
      start: Instant;
      end: Instant;
      activeOut: Decimal;
      activeIn: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      origin: 'R' | 'E';
    };
  };
  /** Objections to aggregations, with their type of demand */
  'simel.OBAGRECL': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      month: Month;
      reason: string;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Objections to points of types 1 to 3 */
  'simel.OBCUPS': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      cups: string;
      month: Month;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
    };
  };
  /** Objections to points of types 1 and 2 */
  'simel.OBJE2': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean;
    };
  };
  /** Objections to aggregations */
  'simel.OBJEAGCL': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean;
    };
  };
  /** Objections to points of types 4 and 5 */
  'simel.OBJEINCL': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      publishedOut: Decimal | null;
      proposedOut: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Objections to points of types 3 to 5 */
  'simel.OBJEINME': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean;
    };
  };
  /** Hourly readings of one day */
  'simel.P1': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
      retailer?: string;
      prefix?: string;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal | null;
      activeInQuality: number | null;
      activeOut: Decimal | null;
      activeOutQuality: number | null;
      reactive1: Decimal | null;
      reactive1Quality: number | null;
      reactive2: Decimal | null;
      reactive2Quality: number | null;
      reactive3: Decimal | null;
      reactive3Quality: number | null;
      reactive4: Decimal | null;
      reactive4Quality: number | null;
      reserve1: Decimal | null;
      reserve1Quality: number | null;
      reserve2: Decimal | null;
      reserve2Quality: number | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
      firm: boolean;
    };
  };
  /** Hourly readings for a retailer */
  'simel.P1D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal | null;
      activeInQuality: number | null;
      activeOut: Decimal | null;
      activeOutQuality: number | null;
      reactive1: Decimal | null;
      reactive1Quality: number | null;
      reactive2: Decimal | null;
      reactive2Quality: number | null;
      reactive3: Decimal | null;
      reactive3Quality: number | null;
      reactive4: Decimal | null;
      reactive4Quality: number | null;
      reserve1: Decimal | null;
      reserve1Quality: number | null;
      reserve2: Decimal | null;
      reserve2Quality: number | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
      firm: boolean;
    };
  };
  /** Quarter-hourly readings of one day */
  'simel.P2': {
    header: {
      distributor?: string;
      day?: string;
      created?: string;
      version?: number;
      retailer?: string;
      prefix?: string;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal | null;
      activeInQuality: number | null;
      activeOut: Decimal | null;
      activeOutQuality: number | null;
      reactive1: Decimal | null;
      reactive1Quality: number | null;
      reactive2: Decimal | null;
      reactive2Quality: number | null;
      reactive3: Decimal | null;
      reactive3Quality: number | null;
      reactive4: Decimal | null;
      reactive4Quality: number | null;
      reserve1: Decimal | null;
      reserve1Quality: number | null;
      reserve2: Decimal | null;
      reserve2Quality: number | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
    };
  };
  /** Quarter-hourly readings for a retailer */
  'simel.P2D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal | null;
      activeInQuality: number | null;
      activeOut: Decimal | null;
      activeOutQuality: number | null;
      reactive1: Decimal | null;
      reactive1Quality: number | null;
      reactive2: Decimal | null;
      reactive2Quality: number | null;
      reactive3: Decimal | null;
      reactive3Quality: number | null;
      reactive4: Decimal | null;
      reactive4Quality: number | null;
      reserve1: Decimal | null;
      reserve1Quality: number | null;
      reserve2: Decimal | null;
      reserve2Quality: number | null;
      method: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' | '10' | '11' | '22';
    };
  };
  /** Validated hourly energy of points of type 5 */
  'simel.P5D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
    };
  };
  /** Final consumption profiles of a month */
  'simel.PERFF': {
    header: {
      month?: string;
      version?: number;
    };
    record: {
      start: Instant;
      end: Instant;
    } & Record<string, Value>;
  };
  /** Pre-objections to points of types 1 and 2 */
  'simel.PREOBJE2': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Pre-objections to aggregations */
  'simel.PREOBJEAGCL': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Pre-objections to points of types 3 to 5 */
  'simel.PREOBJEINME': {
    header: {
      retailer?: string;
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
      secondRetailer?: string;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
    };
  };
  /** Remainders of energy billed after the final closure */
  'simel.RCLMAG': {
    header: {
      distributor?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      start: Instant;
      end: Instant;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4';
      energy: Decimal;
      points: number | null;
      recorderReal: Decimal | null;
      recorderRealPoints: number | null;
      recorderEstimated: Decimal | null;
      recorderEstimatedPoints: number | null;
      meterReal: Decimal | null;
      meterRealPoints: number | null;
      meterEstimated: Decimal | null;
      meterEstimatedPoints: number | null;
    };
  };
  /** Answers to objections to aggregations, with their type of demand */
  'simel.REOBAGRECL': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      demandType: string | null;
      month: Month;
      reason: string;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Answers to objections to points of types 1 to 3 */
  'simel.REOBCUPS': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      month: Month;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
      magnitude: 'AE' | 'AS' | 'R1' | 'R2' | 'R3' | 'R4' | null;
    };
  };
  /** Answers to objections to points of types 1 and 2 */
  'simel.REOBJE2': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
      magnitude: 'AE' | 'AS' | null;
    };
  };
  /** Answers to objections to aggregations */
  'simel.REOBJEAGCL': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      distributor: string;
      retailer: string;
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      pointType: '3' | '4' | '5';
      province: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: string | null;
      comment: string | null;
      toSelfObjection: boolean;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Answers to objections to points of types 4 and 5 */
  'simel.REOBJEINCL': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      publishedOut: Decimal | null;
      proposedOut: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean | null;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Answers to objections to points of types 3 to 5 */
  'simel.REOBJEINME': {
    header: {
      distributor?: string;
      retailer?: string;
      secondRetailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      from: Instant;
      to: Instant;
      reason: string;
      published: Decimal | null;
      proposed: Decimal | null;
      comment: string | null;
      toSelfObjection: boolean;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
    };
  };
  /** Review requests for aggregations */
  'simel.REVAC': {
    header: {
      retailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      proposed: Decimal | null;
      comment: string | null;
      flag: boolean | null;
    };
  };
  /** Review requests for points of types 1 and 2 */
  'simel.REVCL': {
    header: {
      retailer?: string;
      month?: string;
      created?: string;
      version?: number;
    };
    record: {
      id: string;
      proposed: Decimal | null;
      comment: string | null;
      flag: boolean | null;
    };
  };
  /** Billed hourly energy of supply points of type 5, after a claim */
  'simel.RF5D': {
    header: {
      distributor?: string;
      retailer?: string;
      created?: string;
      version?: number;
    };
    record: {
      cups: string;
      start: Instant;
      end: Instant;
      activeIn: Decimal;
      activeOut: Decimal | null;
      reactive1: Decimal | null;
      reactive2: Decimal | null;
      reactive3: Decimal | null;
      reactive4: Decimal | null;
      method: '1' | '2' | '3' | '4' | '5' | '6';
      firm: boolean;
      invoice: string | null;
      adjustedIn: Decimal | null;
      adjustedOut: Decimal | null;
    };
  };
  /** The concentrator's answer to a file that it has refused, wholly (.bad) or in part (.bad2) */
  'simel.bad': {
    header: {
      variant?: number;
    };
    record: {
      text: string | null;
    };
  };
  /** Full code lists */
  'simel.codes': {
    header: Record<string, never>;
    record: {
      list: 'tariffs' | 'timeBands' | 'provinces' | 'demandTypes' | 'reasons';
      code: string;
      meaning: string | null;
    };
  };
  /** Valid combinations of voltage, tariff and time bands */
  'simel.combinations': {
    header: Record<string, never>;
    record: {
      voltage: 'E0' | 'E1' | 'E2' | 'E3' | 'E4' | 'E5' | 'E6' | 'EA';
      tariff: string;
      timeBands: string;
      from: Day;
      to: Day | null;
    };
  };
  /** Decisions on objections */
  'simel.decisions': {
    header: Record<string, never>;
    record: {
      id: string;
      accepted: boolean;
      refusalReason: string | null;
      replyComment: string | null;
      secondRetailer: string | null;
    };
  };
  /** Delegations between participants */
  'simel.delegations': {
    header: Record<string, never>;
    record: {
      participant: string;
      delegate: string;
      from: Day;
      to: Day | null;
    };
  };
  /** Early final closures */
  'simel.early-closures': {
    header: Record<string, never>;
    record: {
      retailer: string;
      through: Month;
      date: Day;
    };
  };
  /** Holidays */
  'simel.holidays': {
    header: Record<string, never>;
    record: {
      date: Day;
      name: string | null;
    };
  };
  /** The concentrator's answer to a file that it has loaded */
  'simel.ok': {
    header: Record<string, never>;
    record: {
      text: string | null;
    };
  };
  /** Market participants */
  'simel.participants': {
    header: Record<string, never>;
    record: {
      code: string;
      kind: 'distributor' | 'retailer';
      from: Day;
      to: Day | null;
    };
  };
  /** The operator's published dates */
  'simel.published-dates': {
    header: Record<string, never>;
    record: {
      month: Month;
      milestone: string;
      date: Day;
    };
  };
  /** Transactions that were well formed but could not be used */
  'umig.APERAK': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '9' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      answers: string;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      code: string | null;
      reason: string | null;
      transactionId: string | null;
      unmapped: Value;
      envelope: Value;
    };
  };
  /** Indexes and volumes that close or start a period */
  'umig.E11': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      ean: string;
      from: Instant;
      to: Instant;
      status: 'E24' | 'E25' | 'B95';
      masterDataId: string | null;
      replaces: string | null;
      readings: {
        register: string;
        index: Decimal | null;
        volume: Decimal | null;
        estimated: boolean | null;
      }[];
      unmapped: Value;
      envelope: Value;
    };
  };
  /** Quarter-hour values of one access point, in one direction */
  'umig.E13': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      ean: string;
      from: Instant;
      to: Instant;
      minutes: number | null;
      direction: 'E17' | 'E18';
      values: {
        start: Instant;
        end: Instant | null;
        value: Decimal;
        estimated: boolean | null;
      }[];
      unmapped: Value;
      envelope: Value;
    };
  };
  /** Access points */
  'umig.access-points': {
    header: Record<string, never>;
    record: {
      ean: string;
      energy: 'electricity' | 'gas';
      smart: boolean;
      meters: number;
      ev: boolean | null;
      compensation: boolean | null;
      production: boolean | null;
      dials: number;
      slp: string;
      supplier: string | null;
      from: Day;
      to: Day | null;
      customer: string | null;
      direction: 'E17' | 'E18' | null;
      connected: boolean | null;
      power: Decimal | null;
      productionPower: Decimal | null;
      annualVolume: Decimal | null;
      region: string | null;
    };
  };
  /** A supplier's ended contracts */
  'umig.contract-ends': {
    header: Record<string, never>;
    record: {
      ean: string;
      date: Day;
    };
  };
  /** Meter indexes */
  'umig.indexes': {
    header: Record<string, never>;
    record: {
      ean: string;
      register: 'A+' | 'A-' | 'A+HI' | 'A+LO' | 'A-HI' | 'A-LO';
      time: Instant;
      value: Decimal;
      newMeter: Decimal | null;
      flag: string | null;
    };
  };
  /** An access point's new load profile and registers */
  'umig.master-data': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      validFrom: Day;
      status: 'B04' | null;
      ean: string;
      slp: string;
      registers: {
        register: string;
      }[];
      unmapped: Value;
      envelope: Value;
    };
  };
  /** A file with several kinds of UMIG message */
  'umig.mixed': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
      answers: string | null;
    };
    record: {
      format: string;
      id: string | null;
      validFrom: Day | null;
      code: 'SR1' | 'SR3' | 'SR4' | null;
      ean: string | null;
      supplier: string | null;
      unmapped: Value;
      envelope: Value;
      requestId: string | null;
      accepted: boolean | null;
      reason: string | null;
      status: 'B04' | null;
      slp: string | null;
      registers: {
        register: string;
      }[];
      from: Instant | null;
      to: Instant | null;
      masterDataId: string | null;
      replaces: string | null;
      readings: {
        register: string;
        index: Decimal | null;
        volume: Decimal | null;
        estimated: boolean | null;
      }[];
      minutes: number | null;
      direction: 'E17' | 'E18' | null;
      values: {
        start: Instant;
        end: Instant | null;
        value: Decimal;
        estimated: boolean | null;
      }[];
      transactionId: string | null;
      interchange: string | null;
      sender: string | null;
      senderQualifier: string | null;
      senderRouting: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      recipientRouting: string | null;
      action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | null;
      error: string | null;
      tag: string | null;
      element: number | null;
      component: number | null;
      messages: {
        reference: string;
        messageType: string;
        version: string;
        release: string;
        agency: string;
        association: string | null;
        action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
        error: string | null;
        tag: string | null;
        element: number | null;
        component: number | null;
        segments: {
          position: number;
          error: string | null;
          elements: {
            error: string;
            element: number;
            component: number | null;
          }[];
        }[];
      }[];
      groups: {
        reference: string;
        sender: string | null;
        senderQualifier: string | null;
        recipient: string | null;
        recipientQualifier: string | null;
        action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
        error: string | null;
        tag: string | null;
        element: number | null;
        component: number | null;
        messages: {
          reference: string;
          messageType: string;
          version: string;
          release: string;
          agency: string;
          association: string | null;
          action: '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8';
          error: string | null;
          tag: string | null;
          element: number | null;
          component: number | null;
          segments: {
            position: number;
            error: string | null;
            elements: {
              error: string;
              element: number;
              component: number | null;
            }[];
          }[];
        }[];
      }[];
      messageReference: string | null;
      messageType: string | null;
      version: string | null;
      release: string | null;
      agency: string | null;
      association: string | null;
      segments: Value;
    };
  };
  /** Periodic readings */
  'umig.periodic-readings': {
    header: Record<string, never>;
    record: {
      ean: string;
      date: Day;
    };
  };
  /** The grid operator's decision on a request */
  'umig.rectification-closure': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      validFrom: Day;
      accepted: boolean;
      reason: string;
      ean: string;
      requestId: string;
      unmapped: Value;
      envelope: Value;
    };
  };
  /** The grid operator's receipt for a request */
  'umig.rectification-registration': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      validFrom: Day;
      code: 'SR1' | 'SR3' | 'SR4';
      ean: string;
      requestId: string;
      unmapped: Value;
      envelope: Value;
    };
  };
  /** A supplier's request to start or stop quarter-hour values */
  'umig.rectification-request': {
    header: {
      una: string | null;
      syntax: string | null;
      syntaxVersion: string | null;
      sender: string | null;
      senderQualifier: string | null;
      recipient: string | null;
      recipientQualifier: string | null;
      date: string | null;
      time: string | null;
      reference: string | null;
      application: string | null;
      acknowledge: string | null;
      test: string | null;
      group: Value;
      otherElements: Value;
      messageReference: string | null;
      documentId: string | null;
      function: '5' | '9' | null;
      responseType: 'NA' | 'AB' | null;
      documentTime: Instant | null;
      utcOffset: string | null;
      sector: '23' | '27' | null;
      issuer: string | null;
      addressee: string | null;
      unmapped: Value;
    };
    record: {
      id: string | null;
      validFrom: Day;
      code: 'SR1' | 'SR3' | 'SR4';
      ean: string;
      supplier: string | null;
      unmapped: Value;
      envelope: Value;
    };
  };
  /** A supplier's requests */
  'umig.requests': {
    header: Record<string, never>;
    record: {
      ean: string;
      code: 'SR1' | 'SR3' | 'SR4';
      validFrom: Day;
      id: string | null;
    };
  };
  /** Suspensions */
  'umig.suspensions': {
    header: Record<string, never>;
    record: {
      ean: string;
      from: Day;
      to: Day | null;
    };
  };
  /** Switches */
  'umig.switches': {
    header: Record<string, never>;
    record: {
      ean: string;
      date: Day;
      kind: 'supplier' | 'customer' | 'combined' | 'move-in' | 'drop' | 'end-of-contract' | 'moza' | 'move-out' | null;
      supplier: string | null;
      customer: string | null;
      status: 'running' | 'completed' | 'cancelled' | null;
    };
  };
  /** Tariff changes */
  'umig.tariff-changes': {
    header: Record<string, never>;
    record: {
      date: Day;
      tariff: string;
      ean: string | null;
    };
  };
}

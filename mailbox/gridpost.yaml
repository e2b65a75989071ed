# The demo: every name, id and rate in it is made up. docs/configuration.md describes the keys.
demo: true
markets:
  simel:
    role: operator
  umig:
    role: operator
    id: "5499999000002"
  duos:
    role: operator
    id: NIE
  pathway:
    zone: Australia/Sydney
partners:
  iberia-grid:
    ids:
      simel: "0999"
  iberia-retail:
    ids:
      simel: "0871"
  flanders-supply:
    ids:
      umig: "5499999000903"
  flanders-rival:
    ids:
      umig: "5499999000910"
  lagan-energy:
    ids:
      duos: SU9
  system-operator:
    ids:
      duos: SONI
  valuer-general:
    format: pathway.valuations
    settings:
      year: "2026"
      effective: 2026-07-01
      correction: increment
      compareYear: "2025"
      minDifference: 20

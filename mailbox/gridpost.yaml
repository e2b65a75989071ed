# The demo: every name, id and rate in it is made up. docs/configuration.md describes the keys.
demo: true
markets:
  simel:
    role: operator
partners:
  iberia-grid:
    ids:
      simel: "0999"
  iberia-retail:
    ids:
      simel: "0871"

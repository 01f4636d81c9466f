format: 1
budget: 500000
receptors:
  - {id: R1, area: North, build: 69}

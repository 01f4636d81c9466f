format: 1
average_cost: true
receptors:
  - {id: R1, area: North, build: 69}

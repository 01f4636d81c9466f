format: 1
scenarios:
  - {id: Alt 1}
  - {id: Alt 2, preferred: true}
receptors:
  - {id: R1, build: 69}

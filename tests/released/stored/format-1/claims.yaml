format: 1
claims: {impacted: 1, counting: unstated}
receptors:
  - {id: R1, dwellings: 2, build: 70, claims: {impacted_dwellings: 2, benefited_dwellings: 2, increase: 6}}

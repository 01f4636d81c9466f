format: 1
name: Two areas and two alternatives
areas:
  - {id: North, points: [[0, 80, 0], [400, 80, 0], [400, 400, 0], [0, 400, 0]]}
  - {id: South, includes: [R3], matched_by: name, claims: {cost: 250000}}
scenarios:
  - {id: Today, kind: existing, traffic_factor: 0.6}
  - id: Widened
    kind: build
    acquired: [R3]
    levels: [{receptor: R1, build: 70, with_barrier: 63}, {receptor: R2, build: 68, with_barrier: 62}]
receptors:
  - {id: R1, area: North, x: 100, y: 150, build: 69}
  - {id: R2, area: South, x: 100, y: -150, build: 67}
  - {id: R3, x: 200, y: -120, build: 71}

# Three farmhouses far apart: a wall can cut their noise, but not at a reasonable cost.
format: 1
name: Quarry Road
units: us
model: spectral
existing_model: spectral  # the existing levels are this model's, at 60% of the traffic
policy: typical
emissions: tnm
ground: soft
roadways:
  - id: US-NB
    width: 24
    points: [[-3000, 14, 0], [3000, 14, 0]]
    traffic:
      auto: {volume: 900, speed: 60}
      medium_truck: {volume: 50, speed: 55}
      heavy_truck: {volume: 130, speed: 55}
  - id: US-SB
    width: 24
    points: [[3000, -14, 0], [-3000, -14, 0]]
    traffic:
      auto: {volume: 850, speed: 60}
      medium_truck: {volume: 45, speed: 55}
      heavy_truck: {volume: 120, speed: 55}
receptors:
  - {id: R1, x: -420, y: 150, z: 1, land_use: farmhouse, existing: 65.7}
  - {id: R2, x: 0, y: 175, z: 2, land_use: farmhouse, existing: 65.0}
  - {id: R3, x: 460, y: 160, z: 1, land_use: farmhouse, existing: 65.3}
  - {id: R4, x: 230, y: 120, z: 0, land_use: warehouse, existing: 67.0}
barriers:
  - id: W1
    kind: wall
    points:
      - [-900, 55, 0]
      - [-800, 55, 0]
      - [-700, 55, 0]
      - [-600, 55, 0]
      - [-500, 55, 0]
      - [-400, 55, 0]
      - [-300, 55, 0]
      - [-200, 55, 0]
      - [-100, 55, 0]
      - [0, 55, 0]
      - [100, 55, 0]
      - [200, 55, 0]
      - [300, 55, 0]
      - [400, 55, 0]
      - [500, 55, 0]
      - [600, 55, 0]
      - [700, 55, 0]
      - [800, 55, 0]
      - [900, 55, 0]
    options: [0, 8, 10, 12, 14, 16, 18, 20]
    min_run: 200
    unit_cost: 30

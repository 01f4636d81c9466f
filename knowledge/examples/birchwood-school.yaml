# A metric site: a school and its neighbors behind an earth berm.
format: 1
name: Birchwood School
units: metric
model: spectral
existing_model: spectral  # the existing levels are this model's, at 60% of the traffic
policy: typical
emissions: ontario
ground: soft
roadways:
  - id: Eastbound
    width: 7.5
    points: [[-900, 8, 100], [900, 8, 100]]
    traffic:
      auto: {volume: 1700, speed: 100}
      medium_truck: {volume: 70, speed: 95}
      heavy_truck: {volume: 110, speed: 90}
  - id: Westbound
    width: 7.5
    points: [[900, -8, 100], [-900, -8, 100]]
    traffic:
      auto: {volume: 1600, speed: 100}
      medium_truck: {volume: 60, speed: 95}
      heavy_truck: {volume: 100, speed: 90}
receptors:  # a playground or a classroom counts as its equivalent number of dwellings, which may be a fraction
  - {id: Playground, x: -55, y: 52, z: 100, height: 1.5, land_use: playground, dwellings: 4.5, existing: 65.6}
  - {id: Field, x: -110, y: 75, z: 100, height: 1.5, land_use: sports field, dwellings: 2.5, existing: 62.8}
  - {id: Classroom, x: -50, y: 95, z: 100.5, height: 1.5, category: D, interior_reduction: 25, dwellings: 3, existing: 60.9}
  - {id: H1, x: 10, y: 55, z: 100.3, height: 1.5, dwellings: 2, existing: 65.3}
  - {id: H2, x: 40, y: 54, z: 100.4, height: 1.5, dwellings: 2, existing: 65.6}
  - {id: H3, x: 70, y: 57, z: 100.6, height: 1.5, dwellings: 2, existing: 65.6}
  - {id: H4, x: 100, y: 62, z: 100.8, height: 1.5, dwellings: 1, existing: 65.1}
  - {id: H5, x: 25, y: 100, z: 101, height: 1.5, dwellings: 2, existing: 60.7}
  - {id: H6, x: 80, y: 105, z: 101.2, height: 1.5, dwellings: 2, existing: 60.3}
barriers:
  - id: B1
    kind: berm
    points:
      - [-240, 28, 100]
      - [-210, 28, 100]
      - [-180, 28, 100]
      - [-150, 28, 100]
      - [-120, 28, 100]
      - [-90, 28, 100]
      - [-60, 28, 100]
      - [-30, 28, 100]
      - [0, 28, 100]
      - [30, 28, 100]
      - [60, 28, 100]
      - [90, 28, 100]
      - [120, 28, 100]
      - [150, 28, 100]
      - [180, 28, 100]
      - [210, 28, 100]
    options: [0, 2, 2.5, 3, 3.5, 4, 4.5, 5]
    max_step: 1
    min_run: 60
    unit_cost: 160

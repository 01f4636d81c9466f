# A wall system: a wall on a berm that meets a wall over a creek bridge, with a gas main to keep clear.
format: 1
name: Mill Creek
units: us
model: spectral
existing_model: spectral  # the existing levels are this model's, at 60% of the traffic
policy: typical
roadways:
  - id: EB
    width: 24
    points: [[-3000, 24, 100], [-900, 24, 100], [-100, 24, 104], [200, 24, 104], [900, 24, 100], [3000, 24, 100]]
    traffic:
      auto: {volume: 3400, speed: 65}
      medium_truck: {volume: 120, speed: 62}
      heavy_truck: {volume: 240, speed: 60}
  - id: WB
    width: 24
    points: [[3000, -24, 100], [900, -24, 100], [200, -24, 104], [-100, -24, 104], [-900, -24, 100], [-3000, -24, 100]]
    traffic:
      auto: {volume: 3100, speed: 65}
      medium_truck: {volume: 110, speed: 62}
      heavy_truck: {volume: 220, speed: 60}
receptors:
  - {id: R1, x: -520, y: 150, z: 100, dwellings: 2, existing: 70.4}
  - {id: R2, x: -420, y: 140, z: 101, dwellings: 2, existing: 70.7}
  - {id: R3, x: -320, y: 145, z: 101, dwellings: 2, existing: 70.1}
  - {id: R4, x: -220, y: 150, z: 101, dwellings: 2, existing: 70.0}
  - {id: R5, x: -120, y: 155, z: 100, dwellings: 1, existing: 68.0}
  - {id: R6, x: 200, y: 150, z: 100, dwellings: 2, existing: 68.1}
  - {id: R7, x: 290, y: 145, z: 101, dwellings: 2, existing: 70.3}
  - {id: R8, x: 380, y: 150, z: 101, dwellings: 2, existing: 70.1}
  - {id: R9, x: -460, y: 270, z: 100, dwellings: 2, existing: 64.9}
  - {id: R10, x: -330, y: 280, z: 100, dwellings: 2, existing: 64.3}
  - {id: R11, x: -200, y: 275, z: 100, dwellings: 2, existing: 64.3}
  - {id: R12, x: 250, y: 280, z: 100, dwellings: 2, existing: 64.0}
  - {id: R13, x: 360, y: 270, z: 100, dwellings: 2, existing: 64.4}
barriers:
  - id: West
    start_station: "120+00"
    points:
      - [-900, 62, 100]
      - [-800, 62, 100]
      - [-700, 62, 100.5]
      - [-600, 62, 101]
      - [-500, 62, 101.5]
      - [-400, 62, 102]
      - [-300, 62, 103]
      - [-200, 62, 103.5]
      - [-100, 62, 104]
    options: [0, 6, 8, 10, 12, 14, 16]
    max_step: 4
    top: stepped
    min_run: 300
    end_height: 10
    berm: 4
    unit_cost: 30
    berm_unit_cost: 12
  - id: East
    start_station: "128+00"
    points:
      - [-100, 62, 104]
      - [0, 62, 104]
      - [100, 62, 104]
      - [200, 62, 104]
      - [300, 62, 103.5]
      - [400, 62, 103]
      - [500, 62, 102]
      - [600, 62, 101]
      - [700, 62, 100.5]
      - [800, 62, 100]
      - [900, 62, 100]
    options: [0, 6, 8, 10, 12, 14, 16, 18, 20]
    max_step: 4
    top: stepped
    min_run: 200
    end_height: 12
    unit_cost: 30
    extra_costs: [{what: move a light pole, cost: 12000}]
    limits:
      - {stations: ["128+00", "131+00"], max_height: 12, unit_cost: 55, on_structure: true, why: creek bridge}
      - {stations: ["135+80", "136+00"], height: 0, why: gas main}

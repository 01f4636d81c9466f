# A project: homes, apartments by a river bridge, a park and a school, in four areas and under two alternatives.
format: 1
name: Riverside Corridor
units: us
model: spectral
policy: typical
scenarios:
  - {id: Existing 2025, kind: existing, traffic_factor: 0.6}
  - {id: No build 2050, kind: no_build, traffic_factor: 0.8}
  - {id: Alt 1, kind: build}  # widen into the median: the roadways below
  - id: Alt 2                 # widen to the north, with more traffic, and buy the two homes at A1
    kind: build
    acquired: [A1]
    roadways:
      - id: EB
        width: 36
        points: [[-5500, -24, 100], [-700, -24, 100], [-200, -24, 104], [200, -24, 104], [700, -24, 100],
                 [5500, -24, 100]]
        bridges: [3]
        traffic:
          auto: {volume: 3700, speed: 65}
          medium_truck: {volume: 130, speed: 62}
          heavy_truck: {volume: 270, speed: 60}
      - id: WB
        width: 48
        points: [[5500, 38, 100], [700, 38, 100], [200, 38, 104], [-200, 38, 104], [-700, 38, 100], [-5500, 38, 100]]
        bridges: [3]
        traffic:
          auto: {volume: 3500, speed: 65}
          medium_truck: {volume: 120, speed: 62}
          heavy_truck: {volume: 250, speed: 60}
roadways:
  - id: EB
    width: 36
    points: [[-5500, -24, 100], [-700, -24, 100], [-200, -24, 104], [200, -24, 104], [700, -24, 100],
             [5500, -24, 100]]
    bridges: [3]
    traffic:
      auto: {volume: 3400, speed: 65}
      medium_truck: {volume: 120, speed: 62}
      heavy_truck: {volume: 240, speed: 60}
  - id: WB
    width: 36
    points: [[5500, 24, 100], [700, 24, 100], [200, 24, 104], [-200, 24, 104], [-700, 24, 100], [-5500, 24, 100]]
    bridges: [3]
    traffic:
      auto: {volume: 3100, speed: 65}
      medium_truck: {volume: 110, speed: 62}
      heavy_truck: {volume: 220, speed: 60}
ground_zones:
  - {id: River, ground: water, points: [[-120, -900], [120, -900], [120, 900], [-120, 900]]}
receptors:  # a park or a school counts as its equivalent number of dwellings
  - {id: A1, area: A, x: -2500, y: 150, z: 101, dwellings: 2, address: 102 Alder Lane}
  - {id: A2, area: A, x: -2400, y: 158, z: 101, dwellings: 2, address: 106 Alder Lane}
  - {id: A3, area: A, x: -2300, y: 166, z: 101, dwellings: 2, address: 110 Alder Lane}
  - {id: A4, area: A, x: -2200, y: 150, z: 101, dwellings: 2, address: 114 Alder Lane}
  - {id: A5, area: A, x: -2100, y: 158, z: 101, dwellings: 2, address: 118 Alder Lane}
  - {id: A6, area: A, x: -2000, y: 166, z: 101, dwellings: 2, address: 122 Alder Lane}
  - {id: A7, area: A, x: -1900, y: 150, z: 101, dwellings: 2, address: 126 Alder Lane}
  - {id: A8, area: A, x: -1800, y: 158, z: 101, dwellings: 2, address: 130 Alder Lane}
  - {id: A9, area: A, x: -2420, y: 270, z: 102, dwellings: 2, address: 101 Aspen Court}
  - {id: A10, area: A, x: -2280, y: 282, z: 102, dwellings: 2, address: 105 Aspen Court}
  - {id: A11, area: A, x: -2140, y: 270, z: 102, dwellings: 2, address: 109 Aspen Court}
  - {id: A12, area: A, x: -2000, y: 282, z: 102, dwellings: 2, address: 113 Aspen Court}
  - {id: A13, area: A, x: -1860, y: 270, z: 102, dwellings: 2, address: 117 Aspen Court}
  - {id: B1-1, area: B, x: -620, y: -180, z: 102, floor: 1, dwellings: 4, address: 10 Ferry Landing}
  - {id: B1-2, area: B, x: -620, y: -180, z: 102, floor: 2, dwellings: 4, address: 10 Ferry Landing}
  - {id: B1-3, area: B, x: -620, y: -180, z: 102, floor: 3, dwellings: 4, address: 10 Ferry Landing}
  - {id: B2-1, area: B, x: -470, y: -190, z: 102, floor: 1, dwellings: 4, address: 20 Ferry Landing}
  - {id: B2-2, area: B, x: -470, y: -190, z: 102, floor: 2, dwellings: 4, address: 20 Ferry Landing}
  - {id: B2-3, area: B, x: -470, y: -190, z: 102, floor: 3, dwellings: 4, address: 20 Ferry Landing}
  - {id: B3-1, area: B, x: -320, y: -200, z: 102, floor: 1, dwellings: 4, address: 30 Ferry Landing}
  - {id: B3-2, area: B, x: -320, y: -200, z: 102, floor: 2, dwellings: 4, address: 30 Ferry Landing}
  - {id: B3-3, area: B, x: -320, y: -200, z: 102, floor: 3, dwellings: 4, address: 30 Ferry Landing}
  - {id: Playground, area: C, x: 900, y: 160, z: 101, land_use: playground, dwellings: 3}
  - {id: Picnic, area: C, x: 1050, y: 170, z: 101, land_use: park, dwellings: 3}
  - {id: Ballfield, area: C, x: 1200, y: 220, z: 101, land_use: sports field, dwellings: 2}
  - {id: School, area: C, x: 1000, y: 330, z: 102, category: D, interior_reduction: 25, dwellings: 4, address: 1 Riverside School Road}
  - {id: D1, area: D, x: 2300, y: -200, z: 100, address: 880 River Road}
  - {id: D2, area: D, x: 2600, y: -230, z: 100, address: 910 River Road}
barriers:
  - id: Alder
    area: A
    points: [[-2900, 85, 101], [-2800, 85, 101], [-2700, 85, 101], [-2600, 85, 101], [-2500, 85, 101],
             [-2400, 85, 101], [-2300, 85, 101], [-2200, 85, 101], [-2100, 85, 101], [-2000, 85, 101],
             [-1900, 85, 101], [-1800, 85, 101], [-1700, 85, 101], [-1600, 85, 101], [-1500, 85, 101],
             [-1400, 85, 101]]
    options: [0, 8, 10, 12, 14, 16, 18, 20]
    min_run: 200
    end_height: 12
    start_station: 126+00
  - id: Ferry
    area: B
    points: [[-1000, -50, 100], [-900, -50, 100], [-800, -50, 100], [-700, -50, 100], [-600, -50, 100.8],
             [-500, -50, 101.6], [-400, -50, 102.4], [-300, -50, 103.2], [-200, -50, 104], [-100, -50, 104],
             [0, -50, 104], [100, -50, 104], [200, -50, 104]]
    options: [0, 8, 10, 12, 14, 16, 18, 20]
    min_run: 200
    end_height: 12
    start_station: 145+00
    limits:
      - {stations: [153+00, 157+00], max_height: 12, unit_cost: 60, on_structure: true, why: river bridge}
  - id: Park
    area: C
    points: [[500, 85, 101], [600, 85, 101], [700, 85, 101], [800, 85, 101], [900, 85, 101],
             [1000, 85, 101], [1100, 85, 101], [1200, 85, 101], [1300, 85, 101], [1400, 85, 101],
             [1500, 85, 101], [1600, 85, 101]]
    options: [0, 8, 10, 12, 14, 16, 18, 20]
    min_run: 200
    end_height: 12
    start_station: 160+00
  - id: Farm
    area: D
    points: [[1900, -80, 100], [2000, -80, 100], [2100, -80, 100], [2200, -80, 100], [2300, -80, 100],
             [2400, -80, 100], [2500, -80, 100], [2600, -80, 100], [2700, -80, 100], [2800, -80, 100],
             [2900, -80, 100], [3000, -80, 100]]
    options: [0, 8, 10, 12, 14, 16, 18, 20]
    min_run: 200
    end_height: 12
    start_station: 174+00

# Five meters beside a highway, with the traffic that was counted while they ran.
format: 1
name: Ridge Lane, as measured
units: us
model: spectral
roadways:
  - id: Highway
    width: 48
    points: [[-4000, 0, 0], [4000, 0, 0]]
    traffic:
      auto: {volume: 2200, speed: 60}
      medium_truck: {volume: 70, speed: 57}
      heavy_truck: {volume: 130, speed: 55}
receptors:
  - {id: M1, x: -300, y: 90, measurement_site: true}
  - {id: M2, x: -100, y: 150, measurement_site: true}
  - {id: M3, x: 80, y: 220, measurement_site: true}
  - {id: M4, x: 200, y: 330, measurement_site: true}
  - {id: M5, x: 400, y: -130, measurement_site: true}

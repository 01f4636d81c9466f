format: 1
name: On a ground model
elevations: {file: ground.tif, units: us, tolerance: 2}
receptors:
  - {id: R1, x: 15, y: 15, build: 68}

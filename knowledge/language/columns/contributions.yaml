title: contributions table
has_totals: false
columns:
  receptor: {type: id, required: true, headers: [receptor id, receptor name]}
  barrier: {type: id, required: true, blank: true, headers: [barrier id, barrier name]}
  panel: {type: number, required: true, blank: true, range: [1, 1.0e+6], headers: [segment, section], filler: [number]}
  height: {type: number, required: true, blank: true, units: [ft, m], range: [0, 300], filler: [panel, barrier]}
  level: {type: level, required: true, range: [-3000, 160], headers: [leq, db, contribution, partial level]}

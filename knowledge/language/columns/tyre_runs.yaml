title: table of tire runs
strict_units: true
strict_columns: true
labels: [run]
source: Model-written, after Slutsky, Grealy and McShane (TRR 1033).

columns:
  pavement: {type: id, required: true, blank: true, headers: [surface], filler: [type, name, road], otherwise: [test section]}
  tyre: {type: id, headers: [tire], filler: [type, name, test]}
  band: {type: id, headers: [frequency], filler: [hz, octave, band]}
  onboard: {type: level, required: true, headers: [on board, near field], filler: [spl]}
  wayside: {type: level, at_feet: [50, 25], headers: [roadside, pass by, passby], filler: ["50"]}

title: table of rooms
source: Model-written, after Hogan and Ravnkilde (TRR 1033).

columns:
  room: {type: id, otherwise: [home], filler: [name, id]}
  receptor: {type: id, filler: [name, id]}
  element: {type: id, required: true, headers: [component, part], filler: [name, facade, building]}
  area: {type: number, units: [ft2, m2], filler: [sq, square, sf, sqft, sqm]}
  rating: {type: text, headers: [stc, oitc], filler: [stc, oitc]}
  construction: {type: text, headers: [material]}
  exterior: {type: level, range: [1, 160], headers: [outdoor, outside], filler: [dnl]}
  volume: {type: number, range: [0.01, 1.0e+8], units: [ft, m], filler: [room, cu, cubic]}
  reverberation: {type: number, range: [0.01, 30], headers: [rt, rt 60, t 60], filler: [time, s, sec, second]}
  measured: {type: number, range: [0, 100], filler: [reduction]}
  required: {type: number, range: [1, 100], filler: [reduction]}
  option: {type: id, headers: [upgrade], filler: [name]}
  cost: {type: number, range: [0, 1.0e+9], headers: [price], filler: [dollar, usd, option]}

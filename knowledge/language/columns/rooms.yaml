title: table of rooms
strict_units: true
strict_columns: true
apart: [otherlevel]
source: Model-written, after Hogan and Ravnkilde (TRR 1033).

columns:
  room: {type: id, otherwise: [home, space], filler: [name, id]}
  receptor: {type: id, filler: [name, id]}
  element: {type: id, required: true, headers: [component, part, assembly], filler: [name, facade, building]}
  area: {type: number, units: [ft2, m2], filler: [element, surface, each, unit, total]}
  count: {type: number, range: [0, 10000], headers: [number], filler: [element, unit, item]}
  rating: {type: text, numbered: true, headers: [stc, oitc], filler: [stc, oitc]}
  construction: {type: text, headers: [material]}
  exterior: {type: level, range: [1, 160], headers: [outdoor, outside], filler: [dnl, ldn, cnel]}
  volume: {type: number, range: [0.01, 1.0e+8], units: [ft3, m3], filler: [room]}
  reverberation: {type: number, range: [0.01, 30], units: [s], headers: [rt, rt 60, t 60], filler: [time]}
  measured: {type: number, range: [0, 100], units: [dB], filler: [reduction]}
  required: {type: number, range: [1, 100], units: [dB], filler: [reduction]}
  option: {type: id, headers: [upgrade], filler: [name]}
  cost: {type: number, range: [0, 1.0e+9], units: [$], thousands: true, headers: [price], filler: [dollar, usd, option]}

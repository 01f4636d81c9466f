title: panel table
source: Model-written, after TNM's barrier segment tables and the schedules of state noise reports.

same:
  height: [ht, hgt]
  panel: [segment, section, seg]
  area: [sq ft, sf, square ft, sq m, square m]

# A GIS adds the length and area of each drawn shape, which are not the wall's.
not_the_wall: &not_the_wall [shape, buffer, buff, per, unit, benefit, receptor, cumulative, running]

columns:
  height:
    type: number
    required: true
    units: [ft, m]
    range: [0, 300]
    filler: &of_a_panel [barrier, panel, proposed, design, average, avg, estimated, total, surface, dollar]
  wall:
    type: text
    lenient: true
    headers: [barrier, barrier name, barrier id]
    otherwise: [name, nsa, cne]
  length: {type: number, units: [ft, m], range: [0, 1.0e+6], filler: *of_a_panel, never: *not_the_wall}
  area: {type: number, units: [ft2, m2], range: [0, 1.0e+9], filler: *of_a_panel, never: *not_the_wall}
  cost: {type: number, units: [$], range: [0, 1.0e+11], filler: *of_a_panel, never: *not_the_wall}

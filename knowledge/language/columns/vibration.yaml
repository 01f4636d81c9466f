title: table of vibration sources
strict_units: true
strict_columns: true
labels: [phase, stage, nsa]
also: [work_site]
source: Model-written, after Caltrans's and FTA's manuals.

same:
  ppv: [peak particle velocity]

columns:
  source: {type: id, required: true, headers: [equipment, machine], filler: [vibration, type, name, construction]}
  building: {type: id, headers: [structure type, structure class, structure category, structure condition], filler: [type, class, category, condition]}
  structure: {type: id, filler: [name, id]}   # the receptor or its kind, whichever the table lacks
  energy: {type: number, range: [0, 1.0e+7], units: [ft-lb], thousands: true, filler: [rated, hammer, rating]}
  exponent: {type: number, range: [0.5, 2.5], headers: ["n"], filler: [attenuation, "n"]}
  soil: {type: id, filler: [type, class]}
  alpha: {type: number, range: [0, 1], units: [/m], headers: [damping]}
  transient: {type: yes/no, meanings: {true: [transient], false: [continuous]}}
  ppv: {type: number, range: [0, 100], units: &velocity [in/s, in], at_feet: [], filler: [measured, reference, ref, outdoor, outside]}
  ppv_25_ft:
    type: number
    range: [0, 100]
    units: *velocity
    at_feet: [25]
    headers: [ppv 7.6 m, ppv 7.62 m]
    filler: [reference, ref, source, equipment, inch, ips, mm, s, sec, second]
  limit:
    type: number
    range: [0.001, 10]
    units: *velocity
    headers: [ppv limit, criterion, ppv criterion, threshold, ppv threshold, allowable ppv]
    filler: [damage, vibration, project, building]
  ppv_distance: {type: number, units: [ft, m], range: [0, 1.0e+5], headers: [reference distance, measurement distance]}
  indoor_ppv: {type: number, range: [0, 100], units: *velocity, headers: [inside ppv], filler: [measured]}
  category: {type: id, filler: [land, use, fta]}
  events: {type: number, range: [0, 1.0e+7], units: [/day], never: [hour, hr, h, year, yr], filler: [day, daily, count]}

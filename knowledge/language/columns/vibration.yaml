title: table of vibration sources
strict_units: true
strict_columns: true
also: [work_site]
source: Model-written, after Caltrans's and FTA's manuals.

same:
  ppv: [peak particle velocity]

columns:
  source: {type: id, required: true, headers: [equipment, machine], filler: [vibration, type, name]}
  building: {type: id, headers: [structure], filler: [type, class, category, condition]}
  energy: {type: number, range: [0, 1.0e+7], units: [ft-lb], thousands: true, filler: [rated, hammer, rating]}
  exponent: {type: number, range: [0.5, 2.5], headers: ["n"], filler: [attenuation, "n"]}
  soil: {type: id, filler: [type, class]}
  alpha: {type: number, range: [0, 1], units: [/m], headers: [damping]}
  transient: {type: yes/no, meanings: {true: [transient], false: [continuous]}}
  ppv: {type: number, range: [0, 100], units: &velocity [in/s, in], at_feet: [], filler: [measured, reference, ref, outdoor, outside]}
  ppv_distance: {type: number, units: [ft, m], range: [0, 1.0e+5], headers: [reference distance, measurement distance]}
  indoor_ppv: {type: number, range: [0, 100], units: *velocity, headers: [inside ppv], filler: [measured]}
  category: {type: id, filler: [land, use, fta]}
  events: {type: number, range: [0, 1.0e+7], units: [/day], never: [hour, hr, h, year, yr], filler: [day, daily, count]}

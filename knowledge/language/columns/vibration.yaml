title: table of vibration sources
also: [work_site]
source: Model-written, after Caltrans's and FTA's manuals.

same:
  ppv: [peak particle velocity]

columns:
  source: {type: id, required: true, headers: [equipment, machine], filler: [vibration, type, name]}
  building: {type: id, headers: [structure], filler: [type, class, category, condition]}
  energy: {type: number, range: [0, 1.0e+7], filler: [rated, hammer, lb, lbf, pound]}
  energy_j: {type: number, range: [0, 1.0e+7], headers: [energy joule], filler: [rated, hammer]}
  energy_kj: {type: number, range: [0, 1.0e+4], filler: [rated, hammer]}
  energy_kip: {type: number, range: [0, 1.0e+4], headers: [energy kip ft, energy ft kip], filler: [rated, hammer]}
  exponent: {type: number, range: [0.5, 2.5], headers: ["n"], filler: [attenuation, "n"]}
  soil: {type: id, filler: [type, class]}
  alpha: {type: number, range: [0, 1], headers: [damping]}
  transient: {type: yes/no, meanings: {true: [transient], false: [continuous]}}
  ppv: {type: number, range: [0, 100], filler: &inches [measured, reference, outdoor, outside, inch, s, sec, second, ips]}
  ppv_mm: {type: number, range: [0, 2500], filler: *inches}
  ppv_distance: {type: number, units: [ft, m], range: [0, 1.0e+5], headers: [reference distance, measurement distance]}
  indoor_ppv: {type: number, range: [0, 100], headers: [inside ppv], filler: &indoor [measured, inch, s, sec, second, ips]}
  indoor_ppv_mm: {type: number, range: [0, 2500], headers: [inside ppv mm], filler: *indoor}
  category: {type: id, filler: [land, use, fta]}
  events: {type: number, range: [0, 1.0e+7], filler: [day, daily, count]}

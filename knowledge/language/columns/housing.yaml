title: table of a site's sources
strict_units: true
strict_columns: true
source: Model-written, after 24 CFR 51.
apart: [otherlevel]

columns:
  site: {type: id, headers: [location, building, receptor, nal], filler: [name, id, assessment]}
  source: {type: id, filler: [name, id]}
  kind: {type: text, headers: [type, source type, source kind, mode, category]}
  level: {type: level, required: true, blank: true, headers: [dnl, ldn, cnel, nef, l10, leq, db], filler: [dnl, ldn, cnel, or, peak, design, calculated, predicted]}
  metric: {type: text, headers: [descriptor]}
  distance: {type: number, units: [ft, m], headers: [dist], filler: [effective, to, from, source]}
  heavy_trucks: {type: number, range: [0, 100], units: ["%"], filler: [percent, pct]}
  night: {type: number, range: [0, 100], units: ["%"], headers: [night percent, night traffic], filler: [percent, pct], never: [db]}

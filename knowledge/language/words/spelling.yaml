# How words are reduced to the forms listed here, and how file and other names are told from words.

endings:  # [ending, what it may stand for]
  - [s, ""]
  - [es, ""]
  - [ies, "y"]
  - [ied, "y"]
  - [ed, ""]
  - [ed, e]
  - [ing, ""]
  - [ing, e]
  - [ize, ise]
  - [izes, ise]
  - [ized, ise]
  - [izing, ise]
  - [izer, iser]
  - [ization, isation]
  - [yze, yse]

slips:  # misspellings that are too short to guess at, or that happen to be rare words
  {teh: the, hte: the, wal: wall, wll: wall, hight: height, heigth: height, rase: raise, rais: raise, pannel: panel, pane: panel,
   fourty: forty, forth: fourth, wat: what, wht: what, waht: what, wy: why, wyh: why, hw: how, shw: show, sho: show, hlp: help, lst: list,
   lsit: list, cst: cost, cots: cost, ste: set, kep: keep, mak: make, mke: make, sav: save, opn: open, ope: open, udo: undo, bey: bye,
   fet: feet, nto: not, ot: to, ti: it, si: is, iz: is, adn: and, wen: when, brem: berm, burm: berm, sumary: summary, summery: summary,
   loos: loss, los: loss, lowe: lower, ues: use, wich: which, whit: with, dose: does, shure: sure, suer: sure, tal: tall,
   spead: speed, truk: truck, truks: trucks, tucks: trucks, deign: design, desing: design, fro: for, doe: does}

file_endings: [yaml, yml, csv, tsv, txt, xlsx, xlsm, xls, json, html, htm, png, pdf, xml, dat, out, in, geojson, gpkg, shp, dxf, zip, log, md]
in_file_names: [my, new, old, final, site, street, road, highway, north, south, east, west, main, field, noise, wall, best]
before_bare_file_names: [open, load, save, as, called, named, import, reopen, reload]
panel_prefixes: [p, pnl, seg, sec]
not_id_prefixes: [x, l, by, to, at, ft, m, usd, and, up, down, under, max, no, of, is]
counted_things: [receptor, vehicle, wall, cost, level, height, contribute, goal, constraint, unit, impact, raise, lower]  # whose plurals may be misspelt
before_file_names: [open, load, save, as, to, in, into, from, against, with, file, called, named, at, leq, ldn]
before_receptors: [receptor, at]  # concepts after which an everyday word may be an id
before_barrier: [wall]
before_roadway: [road, onto]

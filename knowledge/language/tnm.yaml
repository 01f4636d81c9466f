# The words of FHWA's Traffic Noise Model (TNM) and of STAMINA, and what each means in a study.
source: >-
  Tables that TNM 2.5 printed, TNM 3 import tables and a STAMINA file, from the public repositories fstraw/pytnm and
  VolpeUSDOT/FHWA-DANATool. The criteria are those of 23 CFR 772, Table 1.

unit_systems:
  us: [us, english, imperial, ft, feet, mph]
  metric: [metric, si, m, metres, meters, km/h, kmh, kph]

pavements:
  average: [average, avg]
  dgac: [dgac]
  ogac: [ogac]
  pcc: [pcc]

# TNM holds only the level at which an impact starts: a category's criterion, less the agency's approach margin.
criteria:
  - {from: 55, to: 57, category: A, means: category A}
  - {from: 65, to: 67, category: B, means: category B (C has the same criterion)}
  - {from: 70, to: 72, category: E, means: category E}
  - {from: 90, to: 1000, category: F, means: "category F, which is never impacted"}

final_design: [final, recommended, preferred]  # among saved designs, one with such a word in its name is taken
input_heights: INPUT HEIGHTS                   # what a result table calls the heights that were typed in

# Plan coordinates in this box are the Americas in Web Mercator. State Plane and UTM eastings are never negative.
web_mercator: {x: [-20100000, -4000000], y: [1500000, 12000000]}

stamina:
  vehicles: {CARS: auto, CAR: auto, AUTO: auto, AUTOS: auto, MT: medium_truck, HT: heavy_truck}

# TNM 2.5's tables. A table is known by the first cell of its headers (`opens`) and the columns that it `needs`.
# A column's label is its header cells read downward, in lower case, without spaces or marks. A key takes the first
# free column whose whole label fits its pattern.
unit_cells: [ft, m, mph, km/h, "%", veh/hr, veh/24hrs, dba, db, $/sq ft, $/sq m, $/cu yd, $/cu m, ft:ft, m:m, $/ft, $/m,
             sq ft, sq m, cu yd, cu m, $, cgs rayls]
titles: ["input:", "results:"]
titles_of_needed_tables:  # levels would be wrong without these, so one that cannot be read stops the reading
  ["input: roadways", "input: traffic", "input: receivers", "input: barriers", "input: building rows", "input: terrain",
   "results: sound levels", "results: barrier design"]
run_label: "run:"
design_label: "barrier design:"
empty_marker: "<<"
summary_opens: dwelling units
summary_impacted: all impacted
impact_words:
  "snd lvl": {impacted: true, substantial_increase: false}
  "sub'l inc": {impacted: true, substantial_increase: true}
  "both": {impacted: true, substantial_increase: true}
  "----": {impacted: false, substantial_increase: false}
tables:
  roadways:
    opens: roadway
    needs: [number, x, y, z]
    columns:
      number: (points)?no
      width: width
      x: (coordinates.*)?x
      "y": "y"
      z: z
      control: .*controldevice
      pavement: .*pvmttype
      on_structure: onstruct.*
  traffic:
    opens: roadway
    needs: [number, auto, medium_truck, heavy_truck]
    columns:  # the speed of each class is in the next column; with a total, the classes are percentages of it
      number: (points)?no
      total: (segment)?totalvolume
      auto: (segment)?autos[vp]
      medium_truck: mtrucks[vp]
      heavy_truck: htrucks[vp]
      bus: buses[vp]
      motorcycle: motorcycles[vp]
  receivers:
    opens: receiver
    needs: [number, x, "y", z, height]
    columns:
      number: "no"
      dwellings: dus
      x: (coordinates.*)?x
      "y": "y"
      z: z
      height: heightaboveground
      existing: .*existinglaeq1h
      criterion: impactcriterialaeq1h
      substantial_increase: subl
      goal: nrgoal
      active: active.*
  barriers:
    opens: barrier
    needs: [number, x, "y", z, height]
    columns:
      number: (points)?no
      type: type
      point: pointsname
      max_height: max
      unit_cost: ifwall.*area
      berm_cost: ifberm.*vol
      length_cost: addtnl.*length
      x: (coordinates.*)?x
      "y": "y"
      z: z
      height: heightatpoint
      increment: .*increment
      steps_up: up
      steps_down: dn
      on_structure: onstruct.*
      reflects: .*reflections
  building_rows:
    opens: building row
    needs: [number, x, "y", z, height, percent]
    columns:
      number: (points)?no
      height: averageheight
      percent: buildingpercent
      x: (coordinates.*)?x
      "y": "y"
      z: z
  terrain:
    opens: terrain line
    needs: [number, x, "y", z]
    columns: {number: "(points)?no", x: "(coordinates.*)?x", "y": "y", z: z}
  tree_zones:  # the headers of both kinds of zone are unconfirmed, so a table that differs is listed as not read
    opens: tree zone
    needs: [number, x, "y", height]
    columns: {number: "(points)?no", height: averageheight, x: "(coordinates.*)?x", "y": "y", z: z}
  ground_zones:
    opens: ground zone
    needs: [number, x, "y", type]
    columns: {number: "(points)?no", type: type, resistivity: flow.*, x: "(coordinates.*)?x", "y": "y"}
  sound_levels:
    opens: receiver
    needs: [number, build]
    columns:
      number: "no"
      dwellings: dus
      existing: existinglaeq1h
      build: nobarrierlaeq1hcalculated
      criterion: critn
      substantial_increase: critnsublinc
      impact: typeimpact
      with_barrier: withbarriercalculatedlaeq1h
      reduction: noisereductioncalculated
      goal: goal
  barrier_design:
    opens: selected receivers
    needs: [number, with_barrier, reduction]
    columns:
      number: "no"
      with_barrier: calclaeq1h
      reduction: noisereductioncalc
      goal: goal

# The scenario of a table of results, from its sheet's, file's or run's name. Names are first brought to the words of
# columns/words.yaml, so "No Action" is nobuild. The first entry that fits is taken: `any` word, or those `alone`.
scenarios:
  ignored: [existing barrier, existing row, existing alignment]
  words:
    - {means: no_build, any: [nobuild], alone: [nb, fnb]}
    - {means: other, any: [validation, calibration]}
    - {means: build, any: [build, proposed]}
    - {means: existing, any: [existing, baseline]}
    - {means: build, any: [future, alternative]}

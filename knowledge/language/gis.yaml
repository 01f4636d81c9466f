# The names of GIS layers and their fields. Names are compared in lower case, without spaces or marks.
source: Model-written, with the field names of the public layer template in fstraw/pytnm.

# A line that carries traffic is a roadway. Any other is of the kind that a field says, or else its layer's name.
# These match whole words, singular or plural, and words run together with `joined_words`, as in "noisewalls".
joined_words: [noise, sound, existing, exist, ex, proposed, prop, future, build, nobuild, new, old, tnm, model, main, all,
               earth, line, point, pt, layer, site, road, roadway, barrier, wall, receiver, receptor, traffic, final,
               truck, trk, heavy, hvy, med, medium, auto, car, pct, per, vol, volume, avg, peak, pk, am, pm, nb, sb, eb, wb,
               posted, limit, design, top, base, total, tot]
line_kinds:
  building_rows: [buildingrow, bldgrow, bldrow, houserow]
  terrain: [terrain, ridge, topofcut]
  barriers: [barrier, wall, berm]
  roadways: [road, roadway, rd, expressway, parkway, interstate, motorway, highway, hwy, freeway,
             street, lane, ramp, shoulder, centerline, centreline, traffic, alignment]
kind_fields: [feature, type, kind, layer, class]
receptor_layers: [receptor, receiver, rec, home, house, dwelling, residence]
measurement_layers: [measurement, monitoring]
existing_words: [existing, exist, ex, nobuild, nobld, noaction]
future_words: [future, fut, build, bld, design, proposed]
berm_words: [berm]
# A barrier's status field. A word of the first list decides, as in "not built".
planned_status: [proposed, prop, planned, new, future, "not", recommended, evaluated]
standing_status: [existing, exist, ex, built, asbuilt, constructed, standing, inplace]

# An area is a zone if a field of `ground_fields` or `kind_fields`, or else its layer's name, says trees or a type of ground.
ground_fields: [ground, groundtype, surface, landcover, cover]
not_zones: [studyarea, studylimit, boundary, parcel, building, footprint, rightofway]
tree_words: [tree, treezone, woods, woodland, forest, canopy]
ground_words: [ground, groundzone, landcover]
grounds:  # the first that fits; TNM's tables are read with these too
  hard_soil: [hardsoil, packedearth, packeddirt]
  loose_soil: [loosesoil, plowed, tilled]
  field_grass: [fieldgrass, meadow, pasture]
  granular_snow: [granularsnow]
  powder_snow: [powdersnow]
  pavement: [pavement, paved, parking, parkinglot, asphalt, concrete]
  water: [water, waterbody, waterbodies, lake, pond, river]
  lawn: [lawn, grass, turf]

# A field of a line. The first name that the layer has is taken. A name may end in a unit, as in height_ft.
unit_endings: {us: [ft, feet, mph], metric: [m, metres, meters, kmh, kph]}
lines:
  name: [roadname, barriername, name, roadid, barrierid, label, street, route, id]
  width: [width, roadwidth, pavewidth]
  pavement: [pavement, pavementtype, pvmt, pvmttype]
  speed: [speed, spd, postedspeed, speedlimit, postedspd]
  auto: [autobld, auto, autos, autovol, autovolume, car, cars]
  medium_truck: [mediumbld, mediumtruck, mediumtrucks, medium, mt, mtvol, medtruck, medtrucks, mediumtru, mediumtruc,
                 mediumtruckvolume, medtrk]
  heavy_truck: [heavybld, heavytruck, heavytrucks, heavy, ht, htvol, hvytruck, hvytrucks, heavytruc, heavytruckvolume,
                hvy, hvytrk, heavytrk, hgv]
  bus: [bus, buses, busvol, busvolume]
  motorcycle: [motorcycle, motorcycles, mc, mcvol, motorcyclevolume]
  # Read where a class has no volume of its own. `volume` is all vehicles in an hour, and percentages are of that.
  volume: [totalvph, vph, totalvolume, totalvol, hourlyvolume, hourlyvol, peakhourvolume, peakhour, peakvol, phv, dhv]
  trucks: [trucks, truck, trk, trks, truckvol, truckvolume, trkvol]
  trucks_percent: [truckpct, truckspct, trkpct, pcttruck, pcttrucks, pcttrk, truckpercent, percenttrucks, truckperc]
  auto_percent: [autopct, pctauto, carpct, autopercent]
  medium_truck_percent: [mediumtruckpercent, mtpct, pctmt, medpct, pctmed, mediumpct, pctmedium, mtpercent, medtrkpct]
  heavy_truck_percent: [heavytruckpercent, htpct, pctht, hvypct, pcthvy, heavypct, pctheavy, htpercent, hvytrkpct, hgvpct]
  bus_percent: [buspct, pctbus, buspercent]
  motorcycle_percent: [mcpct, pctmc, motopct, motorcyclepercent]
  elevation: [elevation, elev, z, contour]
  auto_speed: [autospeed, autospd, carspeed]
  medium_truck_speed: [mediumtruckspeed, mediumspeed, mtspeed, mtspd]
  heavy_truck_speed: [heavytruckspeed, heavyspeed, htspeed, htspd, truckspeed]
  bus_speed: [busspeed, busspd]
  motorcycle_speed: [motorcyclespeed, mcspeed, mcspd]
  height: [height, inithgt, wallheight, wallhgt, wallht, barrierheight, barht, hgt, bldghgt, avghgt, avgheight,
           treeheight, treehgt, canopyheight]
  increment: [pertinc, increment]
  steps: [pertnum]
  unit_cost: [unitcost]
  on_structure: [onstructure, onstructur, onstruct, bridge, isbridge]
  nrc: [nrc]
  berm_height: [bermheight, bermheigh, bermhgt, bermht]
  stands: [stands, existing]
  status: [status, wallstatus, barrierstatus, barstatus, stage, phase, condition]
  cover: [cover, percent, bldgpct, pct]
# A field of figures that was not read draws a warning if its name has one of the `words` of the first hint that fits,
# unless the hint's `key`, or one under `unless`, was read from another field.
hints:
  roadways:
    - {key: speed, words: [speed, spd, mph, kph, kmh], unless: [auto_speed]}
    - key: volume
      words: [aadt, adt, aadtt, daily]
      unless: [auto]
      remedy: It seems to be a day's traffic. Give the loudest hour's volume of each class in fields of their own.
    - key: heavy_truck_percent
      words: [pct, percent, perc, share, tfactor]
      unless: [heavy_truck]
    - {key: medium_truck, words: [medium, med, mt, su, singleunit], unless: [medium_truck_percent]}
    - {key: heavy_truck, words: [heavy, hvy, hv, ht, hgv, truck, trk, semi, combo, lorry, lorries], unless: [heavy_truck_percent]}
    - {key: bus, words: [bus], unless: [bus_percent]}
    - {key: motorcycle, words: [motorcycle, moto, mc], unless: [motorcycle_percent]}
    - {key: auto, words: [auto, automobile, car, passenger], unless: [volume]}
    - {key: volume, words: [volume, vol, vph, dhv, traffic, flow, vehicle, veh], unless: [auto]}
    - &elevation {key: elevation, words: [elevation, elev, z]}
  terrain: [*elevation]
  barriers:
    - {key: height, words: [height, hgt, ht, tall]}
    - key: elevation
      words: [elevation, elev, z]
      remedy: A barrier's line needs the ground's elevation as its z, and a field of heights above that.
  building_rows:
    - {key: height, words: [height, hgt, ht]}
# Taken, and said to be, only where a layer has no other traffic.
existing_traffic: {auto: [autoex], medium_truck: [mediumex], heavy_truck: [heavyex]}

# Short names for the fields of receptors. Any other field is read as a column of a receptor table would be.
receptors:
  id: [recid, receptorid, receiverid, receptor, receiver, recname, name, id]
  height: [bldghgt, rechgt]
  category: [naccat]
  first_row: [frontrow, firstrow]
  existing: [exsnd, existsnd]
  build: [bldsnd, buildsnd]
  with_barrier: [barsnd, withbarri, withbarrie]
position_fields: [x, "y", pointx, pointy, xcoord, ycoord, easting, northing, feature]

# The field that names a polygon of a project's `areas`. The first that has a value is taken.
area_names: [nsa, cne, nsaid, cneid, nsaname, cnename, areaid, areaname, studyarea, name, label, id]

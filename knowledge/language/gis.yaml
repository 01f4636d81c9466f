# The names of GIS layers and their fields. Names are compared in lower case, without spaces or marks.
source: Model-written, with the field names of the public layer template in fstraw/pytnm.

# A layer of lines is the first kind here that has a word in its name, or in a field that says what a feature is.
line_kinds:
  building_rows: [buildingrow, bldgrow, bldrow, houserow]
  terrain: [terrain, ridge, topofcut]
  barriers: [barrier, wall, berm]
  roadways: [road, highway, hwy, freeway, street, lane, ramp, centerline, centreline, traffic, alignment]
kind_fields: [feature, type, kind, layer, class]
receptor_layers: [receptor, receiver, rec, home, house, dwelling, residence]
measurement_layers: [measurement, monitoring]
existing_words: [existing, exist, nobuild, noaction]
berm_words: [berm]

# A field of a line. The first name that the layer has is taken. A name may end in a unit, as in height_ft.
unit_endings: {us: [ft, feet, mph], metric: [m, metres, meters, kmh, kph]}
lines:
  name: [roadname, barriername, name, roadid, barrierid, label, street, route, id]
  width: [width, roadwidth, pavewidth]
  pavement: [pavement, pavementtype, pvmt, pvmttype]
  speed: [speed, spd, postedspeed, speedlimit, postedspd]
  auto: [autobld, auto, autos, autovol, autovolume, car, cars]
  medium_truck: [mediumbld, mediumtruck, mediumtrucks, medium, mt, mtvol, medtruck, medtrucks, mediumtru, mediumtruc,
                 mediumtruckvolume]
  heavy_truck: [heavybld, heavytruck, heavytrucks, heavy, ht, htvol, hvytruck, hvytrucks, heavytruc, heavytruckvolume]
  bus: [bus, buses, busvol, busvolume]
  motorcycle: [motorcycle, motorcycles, mc, mcvol, motorcyclevolume]
  auto_speed: [autospeed, autospd, carspeed]
  medium_truck_speed: [mediumtruckspeed, mediumspeed, mtspeed, mtspd]
  heavy_truck_speed: [heavytruckspeed, heavyspeed, htspeed, htspd, truckspeed]
  bus_speed: [busspeed, busspd]
  motorcycle_speed: [motorcyclespeed, mcspeed, mcspd]
  height: [height, inithgt, wallheight, wallhgt, hgt, bldghgt, avghgt, avgheight]
  increment: [pertinc, increment]
  steps: [pertnum]
  unit_cost: [unitcost]
  stands: [stands, existing]
  cover: [cover, percent, bldgpct, pct]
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

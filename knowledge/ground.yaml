# Reading a ground model. Lengths are in feet.
source: This project's own choices.
tolerance: 1       # how closely the modeled terrain follows the ground model, unless the study says otherwise
agrees_within: 5   # a receptor's own z that is farther than this from the ground model draws a warning
band_units:
  us: [ft, foot, feet, us survey foot, ftus, us-ft, foot_us, international foot]
  metric: [m, meter, meters, metre, metres]

read: "{file} gives the terrain between the roads and the receptors. Its elevations were taken in {unit}, {why}."
units_from:
  study: as the study says
  file: as the file says
  map: to suit its map
  plan: like the study's own
  assumed: which is an assumption
filled: "{file} gave a z to {names}."
no_crs: "The study names no crs, so its x and y were taken to be in the system of {file}."
no_map: "{file} names no coordinate system, so it was taken to be in the study's own x and y."
assumed_units: >-
  {file} does not state the unit of its elevations. Its map is not in feet, so they were taken as meters, and converted.
  To settle this, give elevations a file and units: metric or us.
uncovered: "{file} has no data at {names}, so the ground there is taken as straight between the points that are known."
disagrees: >-
  The z given for {names} is up to {most:,.0f} {unit} from the ground in {file}, which can hide or expose a receptor
  wrongly. Check the units and the datum, or leave z out.

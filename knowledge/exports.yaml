# The layouts of the files that are handed to other programs, and what is said on writing them.
source: >-
  The headers are those of TNM 2.5's printed input tables (fstraw/pytnm) and of the receiver and roadway tables that
  FHWA's DANA tool writes for TNM 3. No sample of a TNM 3 barrier or terrain table was at hand; those follow the roadways'.

untried:
  dxf: "The drawing is in the study's own x, y and z, in {unit}. It has not been tried in AutoCAD, Civil 3D or MicroStation."
  gis: "The layers are written with GDAL, and have not been tried in ArcGIS or QGIS."
  tnm: >-
    The sheets follow TNM 2.5's printed input tables, for copying into its input dialogs. They have not been tried in TNM
    itself: check its plan and barrier views.
  tnm3: >-
    The tables have not been tried in TNM itself. Receivers and roads follow those that FHWA's DANA tool writes for TNM 3;
    the columns for barriers and terrain are a guess after them. Lengths are in {unit}, which the tables do not state.
steps: "TNM slopes a top between points, so each step in the top has an added point, {gap:.2g} {unit} before its post."
berms: "A berm under a wall is counted in the wall's height."
replaced: "{names} will be replaced, and {names:is|are} in the tables: remove {names:it|them} to model the new wall."
standing: "The tables do not say that {names} already {names:stands|stand}."
assumed_line: >-
  The line of {names} was drawn by this program, and the ground under it is assumed, so its top elevations are too.
  Check the right of way and survey the ground before anything is built from this file.
drawn_line: >-
  The line of {names} was drawn by this program, on the ground of {file}.
  Check the right of way and survey the ground before anything is built from this file.
averaged: "The design of {names} is over the cost limit alone, and is recommended by the project's cost averaging."
indoors:  # by format
  tnm: &outdoor_criterion >-
    {names} {names:is|are} in category D, which is judged indoors. TNM's levels are outdoors, so the criterion written
    is the indoor one plus the building's reduction. Read back, it would not be taken for category D.
  tnm3: *outdoor_criterion
  geojson: "{names} {names:is|are} in category D. Compare the criterion with the property indoors; the other levels are outdoors."
caution:  # written into the file, beside the wall
  not_recommended: "Not a recommended design: {verdict}."
  assumed_line: "Line and ground are assumed: survey before building."
  drawn_line: "Line is assumed, on a ground model: survey before building."
  averaged: "Recommended by cost averaging, not alone."
  screening: "Screening only: confirm in TNM."
no_budget: "The project has a budget, which this file does not hold. An area with no wall may be one that is not funded."
no_average: "The project averages its walls' costs over all its areas, which this file does not. A wall that passes there may fail here."
no_design: "No proposed barrier has heights, so no wall is in it. To hand back a design, first run china2 design --out."

exempt: 100     # the impact criterion that stands for none
tallest: 99.99  # TNM's default for a barrier's greatest height

# Header rows, with | between cells. L is the unit of length, S of speed and V of volume.
tnm25:
  Roadways:
    title: "INPUT: ROADWAYS"
    headers:
      - "Roadway||Points"
      - "Name|Width|Name|No.|Coordinates (pavement)|||Flow Control|||Segment"
      - "||||X|Y|Z|Control|Speed|Percent|Pvmt|On"
      - "|||||||Device|Constraint|Vehicles|Type|Struct?"
      - "|||||||||Affected"
      - "|{L}|||{L}|{L}|{L}||{S}|%"
  Traffic:
    title: "INPUT: TRAFFIC FOR LAeq1h Volumes"
    headers:
      - "Roadway|Points"
      - "Name|Name|No.|Segment"
      - "|||Autos||MTrucks||HTrucks||Buses||Motorcycles"
      - "|||V|S|V|S|V|S|V|S|V|S"
      - "|||veh/hr|{S}|veh/hr|{S}|veh/hr|{S}|veh/hr|{S}|veh/hr|{S}"
  Receivers:
    title: "INPUT: RECEIVERS"
    headers:
      - "Receiver"
      - "Name|No.|#DUs|Coordinates (ground)|||Height|Input Sound Levels and Criteria||||Active"
      - "|||X|Y|Z|above|Existing|Impact Criteria||NR|in"
      - "||||||Ground|LAeq1h|LAeq1h|Sub'l|Goal|Calc."
      - "|||{L}|{L}|{L}|{L}|dBA|dBA|dB|dB"
  Barriers:
    title: "INPUT: BARRIERS"
    headers:
      - "Barrier|||||||||Points"
      - "Name|Type|Height||If Wall|If Berm|||Add'tnl|Name|No.|Coordinates (bottom)|||Height|Segment"
      - "||Min|Max|$ per|$ per|Top|Run:Rise|$ per|||X|Y|Z|at|Seg Ht Perturbs|||On|Important"
      - "||||Unit|Unit|Width||Unit||||||Point|Incre-|#Up|#Dn|Struct?|Reflec-"
      - "||||Area|Vol.|||Length|||||||ment||||tions?"
      - "||{L}|{L}|$/sq {L}|$/{V}|{L}|{L}:{L}|$/{L}|||{L}|{L}|{L}|{L}|{L}"
  Building Rows:
    title: "INPUT: BUILDING ROWS"
    headers:
      - "Building Row|||Points"
      - "Name|Average|Building|No.|Coordinates (ground)"
      - "|Height|Percent||X|Y|Z"
      - "|{L}|%||{L}|{L}|{L}"
  Terrain Lines:
    title: "INPUT: TERRAIN LINES"
    headers:
      - "Terrain Line|Points"
      - "Name|No.|Coordinates (ground)"
      - "||X|Y|Z"
      - "||{L}|{L}|{L}"

tnm3:
  receivers: ",Type,ReceiverName,X,Y,Z,Height,DwellingUnits,ExistingLevel,NoiseReductionGoal,AbsoluteCriterion,RelativeCriterion"
  roads: ",Type,Name,X,Y,Z,Width,PavementType,OnStructure,AutoVolume,AutoSpeed{S},MediumTruckVolume,MediumTruckSpeed{S},\
    HeavyTruckVolume,HeavyTruckSpeed{S},BusVolume,BusSpeed{S},MotorcycleVolume,MotorcycleSpeed{S},ControlDevice,\
    AffectedVehicles,ConstraintSpeedMph"
  barriers: ",Type,Name,X,Y,Z,Height,PointName,BarrierType,OnStructure"
  terrain: ",Type,Name,X,Y,Z"

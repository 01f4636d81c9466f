"""Small files of each text format, made up for these tests."""

import json

STUDY = """\
name: Oak Lane
units: us
roadways:
  - id: EB
    points: [[-2000, 0, 0], [2000, 0, 3]]
    traffic: {auto: {volume: 2400.5, speed: 62}, heavy_truck: {volume: 160, speed: 55}}
    grade: true
receptors:
  - {id: R1, x: 0, y: 150, z: 2}
  - {id: "O'Neil 2", x: 80.125, y: 200}
barriers:
  - {id: W1, points: [[-300, 60, 0], [0, 60, 1], [400, 60, 2]], heights: [12, 14], unit_cost: 30}
  - {id: Parapet, points: [[500, 20, 0], [900, 20, 0]], height: 3, existing: true}
"""

STAMINA = """\
Oak Lane
1,3
2,1
EB
CARS 1200 55
MT 40 55
HT 90 50
VEH4 12 50
'L' /
'A' -1000 0 10 0
'B' 1000 0 12 0
'L' /
3,1
W1
'A' -200 50 22 10 2 2
'B' 0 50 25 11
'C' 200 50 26 12
'R' /
5,2
HOMES
'R1' 0 120 15
'' 60 120 25
6,1
ALPHA
0.5 0.5
7/
"""

TNM3_ROADS = """\
,Type,Name,X,Y,Z,Width,PavementType,OnStructure,AutoVolume,AutoSpeedMph,HeavyTruckVolume,HeavyTruckSpeedMph,ControlDevice
0,Roadway,Main,0,0,1,12,PCC,False,1000.5,50,80,45,
1,Roadway,Main,500,0,1,12,PCC,False,1000.5,50,80,45,
0,Roadway,Main,500,20,1,12,Average,False,900,50,70,45,Signal
1,Roadway,Main,0,20,1,12,Average,False,900,50,70,45,
"""

TNM3_RECEIVERS = """\
,Type,ReceiverName,X,Y,Z,Height,DwellingUnits,ExistingLevel,NoiseReductionGoal,AbsoluteCriterion,RelativeCriterion
0,Receiver,R1,250,100,2,5,3,0,7,66,10
"""


def feature(kind, coordinates, **properties):
    return {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}


def geojson(*features, **members):
    return json.dumps({"type": "FeatureCollection", **members, "features": list(features)}, indent=1)


SITE_IN_DEGREES = geojson(
    feature("LineString", [[-84.01, 45], [-83.99, 45]], type="road", name="I-75", auto=2000, speed_mph=60),
    feature("Point", [-84, 45.001], name="North", dwellings=2),
    feature("Point", [-83.999, 45.001], name="East"),
)

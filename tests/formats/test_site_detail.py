"""Imports keep what the spectral model can use: bridges, zones, berms and absorptive faces."""

import json

import china2
from china2 import api

SQUARE = [[0, 80], [90, 80], [90, 160], [0, 160]]
CORNERS = tuple((x, y, 0) for x, y in SQUARE)
GROUND_ZONES = """
INPUT: GROUND ZONES
RUN:,Elm Street

Ground Zone,,,Points
Name,Type,Flow,No.,Coordinates
,,Resistivity,,X,Y
,,cgs rayls,,ft,ft
Lot,Hard Soil,5000,1,0,80
,,,2,90,80
,,,3,90,160
Odd,Custom,170,4,0,180
,,,5,90,180
,,,6,90,260
"""
TNM3 = """Type,Name,X,Y,Z,Height,Width,OnStructure,AutoVolume,AutoSpeedMph,NRC,GroundType,BuildingPercent
Roadway,Main,-500,0,0,,24,False,900,55,,,
Roadway,Main,0,0,0,,24,True,900,55,,,
Roadway,Main,500,0,0,,24,False,900,55,,,
Receiver,R1,0,200,0,5,,,,,,,
Barrier,W1,-90,40,0,12,,,,,0.7,,
Barrier,W1,90,40,0,12,,,,,0.7,,
Building Row,Row,-90,170,0,18,,,,,,,60
Building Row,Row,90,170,0,18,,,,,,,60
"""


def test_tnm_tables_keep_their_zones(samples, saved):
    study = china2.load_study(samples / "elm-inputs.csv", saved("zones.csv", GROUND_ZONES))
    assert [(zone.id, zone.height, len(zone.points)) for zone in study.tree_zones] == [("Grove", 30, 3)]
    assert [(zone.id, zone.ground) for zone in study.ground_zones] == [("Lot", "hard_soil"), ("Odd", "field_grass")]


def test_a_tnm3_table_keeps_bridges_faces_rows_and_zones(saved):
    zones = [f"Tree Zone,Wood,{x},{y},0,35,,,,,,," for x, y in SQUARE]
    zones += [f"Ground Zone,Pond,{x},{y},0,,,,,,,Water," for x, y in SQUARE]
    study = china2.load_study(saved("site.csv", TNM3 + "\n".join(zones)), units="us")
    assert (study.roadways[0].bridges, study.barriers[0].nrc, study.building_rows[0].cover) == ((2,), 0.7, 0.6)
    assert (study.tree_zones[0].height, study.tree_zones[0].points) == (35, CORNERS)
    assert study.ground_zones[0].ground == "water"


def feature(shape, coordinates, **fields):
    return {"type": "Feature", "properties": fields, "geometry": {"type": shape, "coordinates": coordinates}}


def test_gis_layers_keep_zones_bridges_berms_and_faces(saved, tmp_path):
    ring = [[*SQUARE, SQUARE[0]]]
    features = [
        feature("Point", [0, 200], id="R1"),
        feature("LineString", [[-500, 0], [500, 0]], name="Main", autos=900, speed=55, bridge="yes"),
        feature("LineString", [[-90, 40], [90, 40]], name="W1", type="wall", height=12, nrc=0.8, berm_height=4),
        feature("Polygon", ring, name="Wood", type="forest", height=40),
        feature("Polygon", ring, name="Scrub", type="trees"),
        feature("MultiPolygon", [ring], name="Lot", surface="Parking lot"),
        feature("Polygon", ring, name="Limits", type="study area"),
    ]
    file = saved("site.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
    study = china2.load_study(file, units="us", crs="local")
    assert study.roadways[0].on_structure
    assert [(zone.id, zone.height, zone.points) for zone in study.tree_zones] == [("Wood", 40, CORNERS)]
    assert [(zone.id, zone.ground) for zone in study.ground_zones] == [("Lot", "pavement")]
    assert 'The tree zone "Scrub" was left out, for lack of a height.' in study.warnings
    notes = " ".join(api.convert(study, tmp_path / "out.geojson").output_notes)
    assert all(lost in notes for lost in ("tree zones", "ground zones", "bridges"))
    (wall,) = china2.load_study(tmp_path / "out.geojson").barriers
    assert (wall.nrc, wall.berm, wall.heights) == (0.8, 4, (12,))


def test_a_study_file_keeps_its_zones_when_it_is_merged(saved):
    own = saved("own.yaml", f"ground_zones: [{{id: Lot, ground: pavement, points: {SQUARE}}}]\nreceptors: []\n")
    assert china2.load_study(own, saved("site.csv", TNM3), units="us").ground_zones[0].points == CORNERS

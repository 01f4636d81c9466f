import json

import jsonschema
import pytest
import yaml

import china2
from china2 import InputError, api
from china2.designing.siting.lines import propose_lines
from china2.judging.analysis import Analysis
from tests.projects.corridors import HOMES, homes, plain, project, road, study, wall

SCENARIOS = [
    {"id": "Now", "kind": "existing", "traffic_factor": 0.1},
    {"id": "Later", "kind": "no_build", "traffic_factor": 0.5},
    {"id": "Alt 1"},
    {"id": "Alt 2", "roadways": [road(y=10)], "acquired": ["A3"]},
]


def saved(folder, data, name="project.yaml"):
    (folder / name).write_text(yaml.safe_dump(data, sort_keys=False))
    return folder / name


def levels(result, key="build"):
    return {each.id: getattr(each, key) for each in result.receptors}


def members(data):
    found = {}
    for each in (data if isinstance(data, china2.Study) else study(data)).receptors:
        found.setdefault(each.area, []).append(each.id)
    return found


def unnamed(**keys):
    data = project(**keys)
    for each in (*data["receptors"], *data["barriers"]):
        del each["area"]
    return data


def test_each_area_is_designed_as_its_plain_study_is():
    (build,) = china2.design(study(project()), jobs=1).alternatives
    alone = {area: china2.design(study(plain(area))) for area in HOMES}
    apart = {"reflections": None}  # only a project knows of the walls across the road
    assert [each.result.to_json() | apart for each in build.areas] == [it.to_json() | apart for it in alone.values()]
    recommended = [each for each in alone.values() if each.verdict == "recommended"]
    assert 0 < len(recommended) < 3
    assert (build.id, build.cost) == ("build", sum(each.cost for each in recommended))
    assert build.counts.impacted == 3 * (3 + 1 + 2)


def test_scenarios_give_what_separate_runs_give():
    first, second = china2.predict(study(project(scenarios=SCENARIOS))).alternatives
    now, later, moved = (
        levels(china2.predict(study(plain("A", roadways=[each])))) for each in (road(0.1), road(0.5), road(y=10))
    )
    area = second.area("A").result
    assert levels(area, "increase") == pytest.approx({name: moved[name] - now[name] for name in ("A1", "A2")})
    assert levels(first.area("A").result, "no_build") == pytest.approx(later)
    assert set(map(round, levels(first.area("B").result, "increase").values())) == {10}  # ten times the traffic


def test_a_scenario_takes_traffic_and_levels_from_tables(tmp_path):
    (tmp_path / "now.csv").write_text("Roadway,Class,Volume,Speed (km/h)\nmain,Cars,500,104.60736\nMain,HT,30,\n")
    (tmp_path / "tnm.csv").write_text("Receiver,Build\nA1,70\nA2,61\nA3,60\n")
    scenarios = [{"id": "Now", "kind": "existing", "traffic": "now.csv"}, {"id": "TNM", "levels": "tnm.csv"}]
    loaded = china2.load_study(saved(tmp_path, project("A", scenarios=scenarios)))
    china2.convert(loaded, tmp_path / "copy.yaml")
    for each in (loaded, china2.load_study(tmp_path / "copy.yaml")):
        area = china2.predict(each).alternative("TNM").area("A").result
        assert levels(area) == {"A1": 70, "A2": 61, "A3": 60}
        assert levels(area, "existing") == pytest.approx(
            levels(china2.predict(study(plain("A", roadways=[road(0.1)]))))
        )


def test_levels_alone_make_a_project(tmp_path):
    (tmp_path / "now.csv").write_text("Receiver,Existing\nR1,50\nR2,60\n")
    (tmp_path / "alt.csv").write_text("Receiver,Build\nR1,61\nR2,62\n")
    scenarios = [{"id": "Now", "kind": "existing", "levels": "now.csv"}, {"id": "Alt", "levels": "alt.csv"}]
    loaded = china2.load_study(saved(tmp_path, {"receptors": [{"id": "R1"}, {"id": "R2"}], "scenarios": scenarios}))
    assert levels(china2.predict(loaded).alternatives[0].areas[0].result, "impacted") == {"R1": True, "R2": False}


def test_a_saved_run_gives_a_scenario_its_levels(shared_data, tmp_path):
    scenario = {"id": "TNM", "levels": str(shared_data / "i16" / "objects.dat")}
    file = saved(tmp_path, {"receptors": [{"id": "111"}, {"id": "112"}], "scenarios": [scenario]})
    china2.convert(china2.load_study(file), tmp_path / "copy.yaml")
    area = china2.predict(china2.load_study(tmp_path / "copy.yaml")).alternatives[0].areas[0].result
    assert levels(area) == pytest.approx({"111": 68.176, "112": 67.634}, abs=0.001)
    assert levels(area, "with_barrier") == pytest.approx({"111": 61.248, "112": 61.383}, abs=0.001)


def test_areas_come_from_the_plan_from_polygons_or_from_a_column(tmp_path):
    wanted = members(project())
    proposed = study(unnamed() | {"areas": "auto"})
    assert (members(proposed), [each.area for each in proposed.barriers]) == (wanted, ["A", "B", "C"])
    rings = {
        area: [[x - 150, 0], [x + 400, 0], [x + 400, 300 * side], [x - 150, 300 * side]]
        for area, (x, side, _) in HOMES.items()
    }
    assert members(unnamed() | {"areas": [{"id": area, "points": ring} for area, ring in rings.items()]}) == wanted
    features = [
        {
            "type": "Feature",
            "properties": {"NSA": area},
            "geometry": {"type": "Polygon", "coordinates": [[*ring, ring[0]]]},
        }
        for area, ring in rings.items()
    ]
    (tmp_path / "nsa.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert members(china2.load_study(saved(tmp_path, unnamed() | {"areas": "nsa.geojson"}))) == wanted
    rows = "".join(f"{it['id']},{area},{it['x']},{it['y']}\n" for area in HOMES for it in homes(area))
    (tmp_path / "homes.csv").write_text(f"Receptor,Noise Study Area,X,Y\n{rows}")
    linked = china2.load_study(saved(tmp_path, project(receptors="homes.csv")))
    assert (linked.is_project, members(linked)) == (True, wanted)
    stored = china2.load_study(saved(tmp_path, unnamed() | {"receptors": "homes.csv"}))
    assert not stored.names_areas
    assert members(china2.with_areas(stored, "column")) == wanted


def test_opposite_sides_of_a_road_are_two_areas_and_one_wall_joins_two_groups():
    across = [{"id": "N", "x": 0, "y": 100}, {"id": "S", "x": 0, "y": -100}, {"id": "Far", "x": 1500, "y": 100}]
    data = {"roadways": [road()], "receptors": across, "areas": "auto"}
    assert sorted(members(data).values()) == [["Far"], ["N"], ["S"]]
    data["barriers"] = [{"id": "W", "points": [[-100, 50], [1600, 50]]}]
    assert sorted(members(data).values()) == [["N", "Far"], ["S"]]


def test_a_column_of_lot_sizes_makes_no_areas(tmp_path):
    (tmp_path / "lots.csv").write_text("Receptor,Area,Build\nR1,12000,70\nR2,9500,68\n")
    assert members(china2.load_study(tmp_path / "lots.csv")) == {None: ["R1", "R2"]}


def test_areas_may_be_numbered(tmp_path):
    (tmp_path / "levels.csv").write_text("Receptor,NSA,Build\nR1,1,70\nR2,2,68\n")
    assert members(china2.load_study(tmp_path / "levels.csv")) == {"1": ["R1"], "2": ["R2"]}


def test_an_area_with_no_line_is_sited_and_written(tmp_path):
    data = project("AC", barriers=[wall("A", area="A")])
    result = china2.design(study(data), method="rules", out=tmp_path / "out.yaml", jobs=1)
    sited = result.alternatives[0].area("C").result
    assert (sited.verdict, bool(sited.lines)) == ("recommended", True)
    again = china2.load_study(tmp_path / "out.yaml")
    assert [(each.id, each.area) for each in again.barriers] == [("WA", "A"), ("C-W1", "C")]
    assert china2.predict(again).alternatives[0].cost == pytest.approx(result.alternatives[0].cost)


def test_one_area_failing_loses_no_other():
    data = project("AB")
    data["receptors"][0]["land_use"] = "zzyzx"
    seen = []
    result = china2.predict(study(data), progress=seen.append)
    bad, good = result.alternatives[0].areas
    assert ("zzyzx" in bad.error, good.result.counts.impacted, result.complete) == (True, 3, False)
    assert ([each.rule for each in result.findings], seen[-1]) == (
        ["project.area-failed"],
        "Predicting area B (2 of 2)",
    )
    jsonschema.validate(result.to_json(), api.schema("project"))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"barriers": [wall("A", area="Z")]}, r'barriers\[WA\].area: no receptor is in the area "Z"'),
        ({"scenarios": [{"id": "X", "receptors": homes("A")}]}, r"scenarios\[X\].receptors: .* lacks B1"),
        ({"scenarios": [{"id": "X", "levels": [{"receptor": "Q", "build": 60}]}]}, "it has Q, which the project"),
        ({"scenarios": [{"id": "X", "acquired": ["A9"]}]}, 'acquired: the project has no receptor "A9"'),
        ({"scenarios": [{"id": "X", "trafic_factor": 2}]}, 'Did you mean "traffic_factor"'),
        ({"scenarios": [{"id": "X", "units": "metric"}]}, "the same in every scenario"),
        ({"receptors": [{"id": it, "area": it, "build": 70} for it in "AB"], "barriers": [wall("A")]}, "names no area"),
        ({"scenarios": [{"id": "X"}, {"id": "x"}]}, "is repeated"),
        ({"scenarios": [{"id": n, "kind": "existing"} for n in "XY"]}, '"X" is the existing scenario already'),
        (
            {"scenarios": [{"id": "X", "roadways": [{"id": "R", "points": [[0, 0]]}]}]},
            r"line \d+, scenarios\[X\].roadways\[R\]",
        ),
        ({"areas": [{"id": "A", "points": [[0, 0], [1, 1]]}]}, "at least three corners"),
    ],
)
def test_a_faulty_project_gets_a_clear_error(tmp_path, keys, said):
    with pytest.raises(InputError, match=said):
        china2.load_study(saved(tmp_path, project(**keys)))


def test_a_plain_study_names_the_wall_that_fails_alone():
    pooled = china2.predict(study(unnamed(wall_keys={"height": 16})))
    alone = {area: china2.predict(study(plain(area, barriers=[wall(area, height=16)]))).verdict for area in HOMES}
    assert (pooled.verdict, alone) == ("recommended", {"A": "recommended", "B": "not_reasonable", "C": "recommended"})
    found = [(each.rule, each.subject) for each in pooled.findings if each.rule.startswith("project.")]
    assert found == [("project.walls-pooled", "areas"), ("project.wall-fails-alone", "WB")]


def test_the_commands_take_a_project(china2_command, tmp_path):
    file, out = saved(tmp_path, project("AB", scenarios=SCENARIOS)), tmp_path / "designed.yaml"
    designed = json.loads(china2_command("design", file, "--json", "--jobs", "1", "--out", out).stdout)
    for name in ("design", "result", "project"):
        jsonschema.validate(designed, api.schema(name))
    jsonschema.validate(yaml.safe_load(out.read_text()), api.schema("study"))
    run = china2_command("audit", out, "--time-limit", "0", "--json", "--junit", tmp_path / "audit.xml")
    costs = [[(each["id"], each["cost"]) for each in it["alternatives"]] for it in (designed, json.loads(run.stdout))]
    assert (run.exit_code, costs[0]) == (0, costs[1])
    assert "project" in china2_command("audit", tmp_path, "--time-limit", "0", "--jobs", "1").stdout
    screen = china2_command("predict", out, "--area", "b", "--scenario", "Alt 2").stdout
    assert ("B2" in screen, "A2" in screen) == (True, False)
    china2_command("convert", out, "--area", "A", "--scenario", "Alt 2", "--out", tmp_path / "a.yaml")
    alone = china2.predict(china2.load_study(tmp_path / "a.yaml"))
    assert alone.to_json()["receptors"] == designed["alternatives"][1]["areas"][0]["receptors"]
    for flags, said in (("--area Z", 'no area "Z". Use one of: A, B'), ("--scenario Now", "has no wall to design")):
        run = china2_command("design", file, *flags.split())
        assert (run.exit_code, said in run.stderr) == (2, True)


def test_the_kentucky_files_are_their_two_named_walls(shared_data):
    loaded = china2.load_project(*(shared_data / "kentucky").glob("*.csv"), policy="kentucky")
    (build,) = china2.audit(loaded).alternatives
    walls = {each.id: each.cost for each in build.areas if each.built}
    assert walls == {"Kearney Ridge Barrier - Updated": 1_066_223, "Rock Cut - US 25 Barrier": 423_269}
    assert (build.counts.benefited, build.counts.impacted_benefited) == (255, 62)
    assert levels(build.area("Measurement Site").result, "no_build")["M01"] == 61.9


def test_tnms_saved_designs_are_not_pooled(china2_command, shared_data):
    answer = json.loads(china2_command("predict", shared_data / "tnm-tables" / "barrier-results.xlsx", "--json").stdout)
    sizes = {each["id"]: len(each["receptors"]) for each in answer["alternatives"][0]["areas"]}
    assert sizes == {f"Bar{number}Final": size for number, size in enumerate([1, 5, 1, 2, 3, 3, 8, 3], 1)} | {
        "Other": 11
    }
    assert (len(answer["receptors"]), "project.areas-pooled" in str(answer["findings"])) == (37, True)


def test_a_file_of_scenarios_is_not_taken_for_one_set_of_levels(tmp_path):
    path = saved(tmp_path, project("A", scenarios=[{"id": "Alt 1", "levels": "project.yaml"}]))
    with pytest.raises(InputError, match="scenarios of its own"):
        china2.load_project(path)


@pytest.mark.parametrize("area", "AB")
@pytest.mark.parametrize(("ways", "eastward"), [([1], True), ([-1], False), ([1, -1], True), ([-1, 1], True)])
def test_a_sited_wall_is_stationed_with_the_road(area, ways, eastward):
    roads = [road(y=20 * at) | {"id": f"Lane {at}"} for at, _ in enumerate(ways)]
    roads = [each | {"points": each["points"][::way]} for each, way in zip(roads, ways, strict=True)]
    lines, _ = propose_lines(Analysis(study(plain(area, roadways=roads, barriers=[], model="spectral"))), "protect")
    walls = [wall for each in lines.values() for wall in each.proposed]
    assert {wall.points[-1][0] > wall.points[0][0] for wall in walls} == {eastward}

"""A small street, and a way to talk about it."""

import pytest

from china2.dialogue.conversation import Conversation
from china2.formats.native.study_reader import study_from_data

TRAFFIC = {"auto": {"volume": 2000, "speed": 60}, "heavy_truck": {"volume": 150, "speed": 55}}


def street_data(**changes):
    """Five receptors behind a line of eight 100 ft panels, six of them built, at $30 a square foot."""
    homes = [(-150, 130, 3), (-50, 130, 3), (50, 130, 3), (150, 130, 3), (0, 260, 1)]
    return {
        "name": "Elm Street",
        "roadways": [
            {"id": "EB", "points": [[-2000, 20, 0], [2000, 20, 0]], "traffic": TRAFFIC},
            {"id": "WB", "points": [[2000, -20, 0], [-2000, -20, 0]], "traffic": TRAFFIC},
        ],
        "receptors": [
            {"id": f"R{number}", "x": x, "y": y, "dwellings": dwellings, "existing": 64}
            for number, (x, y, dwellings) in enumerate(homes, 1)
        ],
        "barriers": [
            {
                "id": "W1",
                "points": [[x, 60, 0] for x in range(-400, 401, 100)],
                "heights": [0, 14, 14, 14, 14, 14, 14, 0],
                "options": [0, 8, 10, 12, 14, 16, 18, 20],
                "unit_cost": 30,
            }
        ],
        **changes,
    }


class Talk(Conversation):
    """A conversation in which a fault of the program fails the test, and is not merely reported."""

    def say(self, line, progress=None):
        reply = super().say(line, progress)
        if reply.fault:
            raise reply.fault
        return reply

    def __call__(self, *lines):
        """Say each line, and return the text of the last reply."""
        return [self.say(line) for line in lines][-1].text

    @property
    def heights(self):
        return list(self.study.heights["W1"])


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def street():
    return street_data


@pytest.fixture
def talk_about():
    return lambda data=None, **options: Talk(None if data is None else study_from_data(data), **options)


@pytest.fixture
def talk(talk_about):
    return talk_about(street_data())


@pytest.fixture
def no_study(talk_about):
    return talk_about()


@pytest.fixture
def tabled(tmp_path):
    """One receptor and two panels, known only by another model's table: 70 dBA through each, and 60 round the ends."""
    rows = [f"R1,W1,{panel},{height},{70 - height}" for panel in (1, 2) for height in (0, 10, 12)]
    (tmp_path / "table.csv").write_text("\n".join(["receptor,barrier,panel,height,level", *rows, "R1,,,,60"]))
    barrier = {"id": "W1", "points": [[0, 0, 0], [100, 0, 0], [200, 0, 0]], "heights": [10, 10], "unit_cost": 30}
    return {"contributions": str(tmp_path / "table.csv"), "receptors": [{"id": "R1"}], "barriers": [barrier]}

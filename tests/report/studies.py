"""Small studies whose figures can be worked by hand."""

from html.parser import HTMLParser

import yaml

from china2 import load_study

NAMES = ("<b>Oak</b>", "=1+1", "$x^2$", "[red]", 'a id="b" & {{ c }}')
TRAFFIC = {"auto": {"volume": 4000, "speed": 65}, "heavy_truck": {"volume": 300, "speed": 60}}
LEVELS = """id,dwellings,existing,build,with_barrier
A,2,60,70,62
B,1,60,68,63.04
C,3,60,65.96,59
D,1,50,55,54
"""
"""Impacted: A and B, 3 dwellings. Benefited: A and C, 5. B misses a benefit, and C an impact, by 0.04 dB."""


def site(names=("R1", "R2", "R3", "R4", "R5"), heights=(0, 14, 16, 14), dwellings=4, **changes):
    """Homes 150 ft from a road, and four 200 ft panels 50 ft from it."""
    wall = {"id": "W1", "points": [[x, 50, 0] for x in range(-500, 301, 200)], "options": [0, 14, 16], "unit_cost": 30}
    homes = [{"id": name, "x": 20 * at - 40, "y": 150, "dwellings": dwellings} for at, name in enumerate(names)]
    return {
        "name": "Oak Lane",
        "roadways": [{"id": "EB", "width": 24, "points": [[-900, 0, 0], [900, 0, 0]], "traffic": TRAFFIC}],
        "receptors": homes,
        "barriers": [wall | ({"heights": list(heights)} if heights else {})],
    } | changes


def oddly_named():
    data = site(NAMES, name="</title><script>alert(1)</script> $x^2$", notes=["<i>note</i> " + "W" * 150])
    data["barriers"][0]["id"] = "=W<1>"
    data["roadways"][0]["id"] = "<u>$EB$</u>"
    data["receptors"].append({"id": "Long" * 30 + "\x1b\uffff", "x": 0, "y": 260, "existing": 60})
    return data | {"measurements": [{"receptor": NAMES[0], "level": 60}]}


def saved(folder, data):
    path = folder / ("levels.csv" if isinstance(data, str) else "study.yaml")
    path.write_text(data if isinstance(data, str) else yaml.safe_dump(data), encoding="utf-8")
    return path


def opened(folder, data):
    return load_study(saved(folder, data))


class Page(HTMLParser):
    """A page's tags, ids and pieces of text, by section. `drawn` is the text inside its pictures."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.ids, self.drawn, self.sections, self._in_picture = set(), [], [], {"head": []}, False
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self._in_picture |= tag == "svg"
        if tag == "section":
            self.sections[dict(attributes)["id"]] = []

    def handle_endtag(self, tag):
        self._in_picture &= tag != "svg"

    def handle_data(self, data):
        if data.strip():
            (self.drawn if self._in_picture else list(self.sections.values())[-1]).append(" ".join(data.split()))

    def text(self, section):
        return " ".join(self.sections[section])

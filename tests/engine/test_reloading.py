"""Parsed rule files are kept, but never past a change."""

from china2_engine import Fact, Reasoner, load_rules

RULE = """
- id: oven.hot
  when:
    - oven: {heat: $heat}
    - test: $heat > %s
  then:
    - hot: {heat: $heat}
  because: It is hot.
  source: A cookbook
  cases:
    - {given: {oven: {heat: 999}}, fires: true}
"""


def fires(folder, **constants):
    return bool(Reasoner(load_rules([folder], constants=constants)).run([Fact("oven", heat=250)]).all("hot"))


def test_an_edit_of_the_same_length_is_seen_at_once(tmp_path):
    for limit, expected in ((200, True), (300, False), (200, True)):
        (tmp_path / "oven.yaml").write_text(RULE % limit)
        assert fires(tmp_path) is expected


def test_the_same_file_takes_other_constants(tmp_path):
    (tmp_path / "oven.yaml").write_text(RULE % "$LIMIT")
    assert [fires(tmp_path, LIMIT=limit) for limit in (200, 300)] == [True, False]

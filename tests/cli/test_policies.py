"""`china2 policies`."""

import json


def test_the_list_names_every_preset(china2_command):
    names = [policy["name"] for policy in json.loads(china2_command("policies", "--json").stdout)]
    screen = china2_command("policies").stdout
    assert len(names) == 12 and all(name in screen for name in names)


def test_a_policy_is_shown_with_its_unconfirmed_values_marked(china2_command):
    lines = china2_command("policies", "Florida").stdout.splitlines()
    assert "unconfirmed" in next(line for line in lines if "15 dB or more" in line)
    assert "unconfirmed" not in next(line for line in lines if "$42,000" in line)


def test_a_users_file_is_shown_as_text_with_its_findings(china2_command, tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text('title: "[red]Ours\\e[2J"\napproach: 0\n')
    screen = china2_command("policies", path).stdout
    assert "[red]Ours" in screen and "\x1b" not in screen and "warning" in screen and "assumed" in screen
    data = json.loads(china2_command("policies", "--policy", path, "--json").stdout)
    assert "benefit" in data["assumed"] and data["findings"][0]["subject"] == "approach"


def test_writing_replaces_a_file_only_when_forced(china2_command, tmp_path):
    path = tmp_path / "ours.yaml"
    assert china2_command("policies", "utah", "--out", path).exit_code == 0
    refused = china2_command("policies", "florida", "--out", path)
    assert refused.exit_code == 2 and "--force" in refused.stderr
    assert "name: utah" in path.read_text() and "# approach: UNCONFIRMED" in path.read_text()
    forced = china2_command("policies", "florida", "--out", path, "--force", "--json")
    assert json.loads(forced.stdout)["name"] == "florida" and "name: florida" in path.read_text()


def test_bad_usage_exits_with_a_remedy(china2_command, tmp_path):
    for arguments, said in (
        (["kentuky"], '"kentucky"'),
        (["--out", tmp_path / "a.yaml"], "no policy was named"),
        (["utah", "--out", tmp_path / "a.csv"], ".yaml"),
        ([tmp_path / "gone.yaml"], "no such file"),
    ):
        result = china2_command("policies", *arguments)
        assert (result.exit_code, result.stdout) == (2, "") and said in result.stderr
    assert not list(tmp_path.iterdir())

"""The manual is true: its commands run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
SAVED_AS = re.compile(r"[Ss]ave (?:this|it) as\s+`([^`]+)`[^`]*\Z")


def steps(page):
    """Each block's language, its text, and the file that the words before it say to save it as."""
    words = page.read_text("utf-8")
    for block in BLOCK.finditer(words):
        saved = SAVED_AS.search(words[: block.start()])
        yield block[1], block[2], saved and saved[1]


def commands(block):
    lines = block.replace("\\\n", " ").splitlines()
    return [line[line.rindex("china2 ") :] for line in lines if re.search(r"(^|&& \.venv/bin/)china2 ", line)]


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    for folder in (tmp_path, tmp_path / "docs" / "samples"):
        shutil.copytree(ROOT / "docs" / "samples", folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "tests" / "engine" / "bakery", tmp_path / "tests" / "engine" / "bakery")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_program_on_a_page_runs(page, china2_command, scratch):
    names = {}
    for language, block, saved_as in steps(page):
        if saved_as:
            Path(saved_as).parent.mkdir(parents=True, exist_ok=True)
            Path(saved_as).write_text(block, encoding="utf-8")
        elif language == "python":
            exec(compile(block, str(page), "exec"), names)
        elif language == "sh":
            for command in commands(block):
                stated = re.search(r"# exits (\d)", command)
                run = china2_command(*shlex.split(command, comments=True)[1:], typed="")
                assert run.exit_code == (int(stated[1]) if stated else 0), f"{command}\n{run.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    words = BLOCK.sub("", page.read_text("utf-8"))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", words):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_the_readme_links_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_readmes_screen_is_real(china2_command):
    shown = next(block for language, block, _ in steps(PAGES[0]) if language == "text")
    assert china2_command("design", "--example", "mill-creek").stdout.startswith(shown)

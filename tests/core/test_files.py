"""Files are read within their limit, and are never left half written."""

import pytest

from china2.core import limits
from china2.core.errors import InputError
from china2.core.files import protect_inputs, read_text, replacing, write_text
from china2.tables.files import write_csv


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
def test_text_reads_the_same_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "a").write_bytes("Café – 1\r\nb\rc".encode(encoding))
    assert read_text(tmp_path / "a") == "Café – 1\nb\nc"


@pytest.mark.parametrize("text", ["½ mile", "“why”", "66†", "12’", "name: José  # coding: cp1252"])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_short_line_is_not_taken_for_another_encoding(tmp_path, text, encoding):
    (tmp_path / "a").write_text(f"{text}\n", encoding=encoding)
    assert read_text(tmp_path / "a") == f"{text}\n"


def test_bytes_that_are_not_text_are_refused(tmp_path):
    (tmp_path / "a").write_bytes(bytes([0, 1, 2, 0xD8, 0xFF]) * 99)
    with pytest.raises(InputError, match="not text"):
        read_text(tmp_path / "a")


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "a").open("wb") as stream:
        stream.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(InputError, match="limit of 100 MB"):
        read_text(tmp_path / "a")


@pytest.mark.parametrize(("name", "cause"), [("absent", "no such file"), (".", "a folder"), ("a\0", "cannot be read")])
def test_what_cannot_be_read_is_explained(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / name)


@pytest.mark.parametrize(
    ("fault", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), InputError)]
)
def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, fault, raised):
    def rows():
        yield ["new"]
        raise fault

    path = tmp_path / "out.csv"
    path.write_text("old")
    with pytest.raises(raised):
        write_csv(path, ["id"], rows())
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.csv", "old")]


def test_the_old_file_stands_until_the_new_is_complete(tmp_path):
    path = tmp_path / f"{'long' * 62}.txt"
    path.write_text("old")
    with replacing(path) as temporary:
        temporary.write_text("new")
        assert (path.read_text(), temporary.suffix) == ("old", ".txt")
    assert path.read_text() == "new"


def test_a_missing_folder_is_explained(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        write_text(tmp_path / "absent" / "a", "text")


def test_an_input_is_not_overwritten_under_another_name(tmp_path):
    (tmp_path / "a").write_text("study")
    (tmp_path / "b").symlink_to(tmp_path / "a")
    with pytest.raises(InputError, match="one of the inputs"):
        protect_inputs(tmp_path / "b", (tmp_path / "a",))

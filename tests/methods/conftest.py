"""Tables for the methods' tests."""

import csv

import pytest


@pytest.fixture
def table(tmp_path):
    """Write a CSV file from a header such as "time,level" and rows, and return its path."""

    def write(header, rows=(), name="table.csv"):
        with (tmp_path / name).open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream).writerows([header.split(","), *rows])
        return tmp_path / name

    return write


@pytest.fixture
def fired():
    """The rules behind a result's findings, without their topic."""
    return lambda result: {finding.rule.partition(".")[2] for finding in result.findings}

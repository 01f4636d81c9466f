"""A small study to talk about."""

import pytest

from china2.dialogue.language.meaning import Context

TERMS = ["insertion loss", "Leq", "berm", "criterion", "decibel", "benefited", "feasible", "line of sight", "cost"]
POLICIES = ("california", "china-1985", "florida", "kentucky", "south-carolina", "typical", "utah", "virginia")


@pytest.fixture(scope="session")
def context():
    return Context(
        receptors=tuple(f"R{number}" for number in range(1, 13)),
        barriers={"W1": 12},
        roadways=("EB", "WB"),
        policies=POLICIES,
        examples=("maple-street", "school-berm"),
        terms={**{term: term for term in TERMS}, "IL": "insertion loss"},
    )

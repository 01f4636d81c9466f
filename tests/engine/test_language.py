"""Expressions and texts."""

import pytest

from china2_engine.errors import LanguageError
from china2_engine.expressions import Expression
from china2_engine.templates import Template

VALUES = {"a": 7, "b": 2.0, "in": "x", "none": None, "ids": ("R1", "R2", "R3"), "one": 1.0, "tiny": -0.01}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + $a * $b - -3", 18),
        ("[$a / $b, $a // $b, $a % 4, $b ** 3]", (3.5, 3, 3, 8)),
        ("1 < $b <= 2 < $a", True),
        ("1 < $a < $b", False),
        ("$none != null and $none > 1", False),
        ("$none or 5", 5),
        ("not $a == 7 or true", True),
        ("$in in ['x', \"y\"] and 'R4' not in $ids", True),
        ("'$a # b' if $a > 3 else 1 / 0", "$a # b"),
        ("[abs(-2), min($a, $b), max([1, 4]), len($ids), floor(-1.5), ceil(1.2)]", (2, 2, 4, 3, -2, 2)),
        ("[log10(1000), sqrt(16)]", (3, 4)),
        ("[round(0.5), round(66.5), round(-2.5), round(2.675, 2), round(1250, -2)]", (1, 67, -3, 2.68, 1300)),
    ],
)
def test_an_expression_has_the_value_a_reader_expects(text, expected):
    assert Expression(text).value(VALUES) == expected


@pytest.mark.parametrize(
    "text",
    [
        "$a.real",
        "$ids[0]",
        "print(1)",
        "lambda: 1",
        "[x for x in $ids]",
        "a > 1",
        "$a = 1",
        "$a is null",
        "abs(1, 2)",
        "min()",
        "round(1, n=2)",
        "f'{1}'",
        "1j",
        "$a # note",
        "",
        "-" * 99 + "1",
        "(" * 900 + ")" * 900,
        "1+" * 2000 + "1",
    ],
    ids=lambda text: text[:20],
)
def test_anything_else_is_refused_when_it_is_read(text):
    with pytest.raises(LanguageError):
        Expression(text)


@pytest.mark.parametrize(
    "text",
    [
        "1 / 0",
        "sqrt(-1)",
        "9 ** 9 ** 9",
        "'a' * $a",
        "'%9s' % $in",
        "$none + 1",
        "$in < 1",
        "1e999 - 1e999",
        "round($in)",
        "(-8) ** 0.5",
    ],
)
def test_an_expression_with_no_value_says_so(text):
    with pytest.raises(LanguageError, match="cannot be evaluated"):
        Expression(text).value(VALUES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{a:.1f} and {b}", "7.0 and 2"),
        ("{ids} {ids:is|are}", "R1, R2 and R3 are"),
        ("{one:g} {one:dwelling|dwellings}, {a} dwelling{a:|s}", "1 dwelling, 7 dwellings"),
        ("{none:.1f} {in:.1f} {{a}}", "unknown x {a}"),
        ("{tiny:.1f} {tiny:.2f}", "0.0 -0.01"),
    ],
)
def test_a_text_fills_its_slots(text, expected):
    assert Template(text).value(VALUES) == expected


@pytest.mark.parametrize(
    "text", ["{a.real}", "{ids[0]}", "{a!r}", "{}", "{0}", "{a:{b}}", "{a:999999999}", "{a", "{$a}"]
)
def test_a_slot_is_only_a_name_and_a_format(text):
    with pytest.raises(LanguageError):
        Template(text)

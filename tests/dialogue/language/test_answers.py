"""Reading free answers."""

import pytest

from china2.core.units import Units
from china2.dialogue.language import answers

ASIDES = {
    "why": ["why", "why do you ask?", "why do you need to know that", "what's that for", "does it matter?", "how come"],
    "unknown": ["I don't know", "dunno", "no idea, sorry", "not sure", "I haven't a clue", "skip this question", "idk"],
    "back": ["back", "go back", "previous question", "oops", "let me change my last answer", "back one step please"],
    "default": [
        "use the default",
        "defualt",
        "whatever you think",
        "you decide",
        "keep it",
        "don't know, use the usual",
    ],
    None: ["61", "soft", "the back yard", "no", "about 200 ft back", "I don't know, maybe 60", "kentucky"],
}


@pytest.mark.parametrize("aside", ASIDES)
def test_asides_are_told_from_answers(aside):
    assert [line for line in ASIDES[aside] if answers.read_aside(line) != aside] == []


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            ["y", "Yes please", "yep, there is one", "sure", "of course", "ok", "that's right", "it is", "well, yes"],
            True,
        ),
        (
            ["n", "nope", "no thanks", "not really", "I don't think so", "it isn't", "No, it's flat", "certainly not"],
            False,
        ),
        (["maybe", "not sure", "yes and no", "61", "", "is it?"], None),
    ],
)
def test_yes_and_no(lines, expected):
    assert [line for line in lines if answers.read_yes_no(line) is not expected] == []


@pytest.mark.parametrize(
    ("line", "measure", "expected"),
    [
        ("about sixty-one", "level", 61),
        ("it's 63.5 dB(A)", "level", 63.5),
        ("-3 dB", "level", -3),
        ("sixty three point five", None, 63.5),
        ("30.48 m", "length", 100),
        ("a quarter of a mile", "length", 1320),
        ("two thousand four hundred", None, 2400),
        ("8%", "percent", 8),
        ("a tenth", "percent", 10),
        ("$1.2M", "money", 1_200_000),
        ("2,600 sq ft", "area", 2600),
        ("4 lanes at 60 mph", "speed", 60),
        ("60 mph", "length", None),
        ("60 or 70", None, None),
        ("not 60", None, None),
        ("lots", None, None),
    ],
)
def test_one_number(line, measure, expected):
    assert answers.read_number(line, measure) == expected


def test_numbers_arrive_in_the_units_asked_for():
    assert answers.read_number("50 mph", "speed", units=Units.METRIC) == 80.4672


@pytest.mark.parametrize(
    "line",
    [
        "2400 cars and 160 trucks an hour at 60 mph",
        "cars 2400 trucks 160 speed 60",
        "2,400 cars 160 lorries, doing 60 mph",
        "cars: 2400, trucks: 160, the speed is sixty",
    ],
)
def test_each_number_in_a_sentence_keeps_its_own_words(line):
    cars, trucks, speed = answers.read_quantities(line)
    assert (cars.value, trucks.value, speed.value) == (2400, 160, 60)
    assert {"vehicle:auto", "vehicle:heavy_truck"} & cars.concepts == {"vehicle:auto"}
    assert {"vehicle:auto", "vehicle:heavy_truck"} & trucks.concepts == {"vehicle:heavy_truck"}
    assert speed.measure == "speed" or "speed" in speed.concepts


def test_a_choice_by_any_of_its_names():
    choices = {"soft": ["grass", "lawn"], "hard": ["pavement", "parking lot"]}
    lines = ["Soft", "mostly lawns", "pavment", "a parking lot", "hard, not soft", "soft or hard", "herd"]
    assert [answers.read_choice(line, choices) for line in lines] == [
        "soft",
        "soft",
        "hard",
        "hard",
        "hard",
        None,
        None,
    ]
    assert answers.read_choice("it is a category B", "ABC") == "B"
    assert answers.read_choice("a", "ABC") == "A"


@pytest.mark.parametrize(
    ("line", "slot", "expected"),
    [
        ("residental", "land_use", "residential"),
        ("they're houses", "land_use", "residential"),
        ("b", "land_use", "B"),
        ("it's all grass", "ground", "soft"),
        ("timber", "material", "wood"),
        ("we're in KY", "policy_name", "kentucky"),
        ("not concrete", "material", None),
    ],
)
def test_a_value_with_words_of_its_own(line, slot, expected):
    assert answers.read_value(line, slot) == expected


def test_lists_of_ids():
    ids = ("R1", "R2", "R3", "R4")
    lines = {
        "r3 and R1": ("R1", "R3"),
        "R2-R4": ("R2", "R3", "R4"),
        "1, 2": ("R1", "R2"),
        "all but R2": ("R1", "R3", "R4"),
        "all of them": ids,
        "none": (),
        "R1 and R9": None,
        "banana": None,
    }
    assert {line: answers.read_ids(line, ids) for line in lines} == lines


def test_lists_of_panels():
    lines = {
        "3": (3,),
        "the third": (3,),
        "2-4 and 6": (2, 3, 4, 6),
        "1 3 5": (1, 3, 5),
        "panels 5 through 6": (5, 6),
        "the last one": (6,),
        "the first three": (1, 2, 3),
        "last 2": (5, 6),
        "the first two and 5": (1, 2, 5),
        "the first and the last two": (1, 5, 6),
        "the first seven": None,
        "9": None,
    }
    assert {line: answers.read_panels(line, 6) for line in lines} == lines


def test_half_a_dozen_is_one_number():
    assert answers.read_number("half a dozen homes") == 6


@pytest.mark.parametrize(
    ("line", "value"), [("12,5", 12.5), ("about 12,25 ft", 12.25), ("1,200", 1200), ("12'6\"", 12.5)]
)
def test_an_answer_may_have_a_decimal_comma_or_a_thousands_mark(line, value):
    assert answers.read_number(line) == value

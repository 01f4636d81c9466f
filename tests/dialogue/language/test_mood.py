"""The mood of a line, and the change inside a what-if."""

import pytest

from china2.dialogue.language.mood import Mood, mood_of

MOODS = {
    Mood.ORDER: ["can you cap panel 4 at 12 ft?", "cap it at 14 and tell me the cost", "set R3 to 61, is it impacted?"],
    Mood.STATEMENT: ["R3 is a duplex", "anything over 16 ft is a no-go", "we can't build on panel 8"],
    Mood.QUESTION: ["anything within 1 dB of the criterion?", "is R3 a duplex", "why did it fail if both get 7"],
    Mood.NEGATION: ["don't drop R3"],
    Mood.SELF: ["I'm on the third floor, will the wall help me?"],
    Mood.HEDGE: ["R3 might be acquired"],
}


@pytest.mark.parametrize("mood", MOODS)
def test_each_line_has_its_mood(mood):
    assert {line: mood_of(line).mood for line in MOODS[mood]} == dict.fromkeys(MOODS[mood], mood)


@pytest.mark.parametrize(
    ("line", "core"),
    [
        ("could we drop R3?", "drop R3"),
        ("why not a berm?", "a berm"),
        ("what would a 20 ft wall get us", "a 20 ft wall"),
        ("what happens if trucks double", "trucks double"),
        ("if prices rise 20% do we still pass?", "prices rise 20%"),
        ("shift it 15 ft north, better or worse?", "shift it 15 ft north"),
        ("Bids are $45/sf. Is it reasonable?", "Bids are $45/sf"),
    ],
)
def test_a_what_if_gives_up_its_change(line, core):
    assert (mood_of(line).mood, mood_of(line).core) == (Mood.WHAT_IF, core)

"""How soon the consultation prompts, and how soon it answers a change or a question. Run with -s to see the figures."""

import resource
import statistics
import time

import pytest

from china2 import api
from china2.dialogue.conversation import Conversation
from tests.dialogue.consultation.test_terminal import Terminal

ROUNDS = 7
QUESTIONS = (
    "how many homes are impacted, by area",
    "which alternative has the fewest impacts",
    "which receptor is the loudest",
    "what does each wall cost",
    "why is area D not reasonable",
    "which third floor balconies aren't benefited",
    "average reduction of the benefited",
    "is A4 impacted",
    "what is the level at 110 Alder Lane",
    "which homes in area A get less than 7 dB",
    "how tall is the wall in area B",
    "is the wall in area C feasible",
    "what is the cost per benefited dwelling in area A",
    "who gets a ballot in area B",
    "what is the design goal",
    "what does benefited mean",
    "how far can I trust this beside TNM",
    "explain this to the resident at A4",
    "show the panels in area A",
    "compare the alternatives",
)
"""Ordinary questions, none of which asks for a search."""


def seconds_to_the_prompt(*arguments):
    """By the clock, and of the processor."""
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    screen = Terminal(*arguments)
    try:
        screen.wait_for("| typical")
        elapsed = time.perf_counter() - start
    finally:
        screen.close()
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return elapsed, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


@pytest.mark.parametrize("arguments", [(), ("--example", "maple-street")], ids=["no study", "an example"])
def test_the_first_prompt_comes_within_700_ms(arguments):
    clock, processor = map(
        statistics.median, zip(*(seconds_to_the_prompt(*arguments) for _ in range(ROUNDS)), strict=True)
    )
    print(f"\nfirst prompt, {' '.join(arguments) or 'no study'}: {clock:.2f} s, with {processor:.2f} s of processor")
    assert min(clock, processor) <= 0.7


def test_a_changed_height_is_answered_within_100_ms(shared_data):
    conversation = Conversation(api.load_study(shared_data / "i16" / "neighbourhood.yaml"))
    conversation.say("set all panels to 12 ft")
    times = []
    for panel in range(4, 68, 3):
        start = time.process_time()
        reply = conversation.say(f"raise panel {panel} by 2 ft")
        assert "Verdict" in reply.text and conversation.status
        times.append(time.process_time() - start)
    print(f"\na changed height: median {statistics.median(times):.3f} s of processor, and at most {max(times):.3f} s")
    assert statistics.median(times) <= 0.1


def test_a_changed_height_with_homes_across_the_road_is_answered_within_a_second():
    """Their reflections need new acoustics."""
    study = api.load_example("maple-street")
    across = tuple(each.replace(id=f"X{each.id}", y=-each.y) for each in study.receptors)
    conversation = Conversation(study.replace(receptors=(*study.receptors, *across)))
    conversation.say("set all panels to 12 ft")
    assert conversation.result.reflections
    times = [seconds_to_answer(conversation, f"raise panel {panel} by 2 ft") for panel in range(4, 12)]
    print(f"\nwith reflections: median {statistics.median(times):.3f} s of processor, and at most {max(times):.3f} s")
    assert statistics.median(times) <= 1


def seconds_to_answer(conversation, line):
    start = time.process_time()
    assert "fault in this program" not in conversation.say(line).text and conversation.status
    return time.process_time() - start


def test_a_question_on_a_designed_project_is_answered_within_100_ms():
    conversation = Conversation(api.load_example("riverside-corridor"), time_limit=600)
    assert conversation.greeting and "recommended" in conversation.say("design the walls").text
    designed, medians = conversation.state, []
    for asking in ("first", "again"):
        times = {}
        for line in QUESTIONS:
            conversation.state = designed
            times[line] = seconds_to_answer(conversation, line)
        medians.append(statistics.median(times.values()))
        print(f"\nquestions, asked {asking}: median {medians[-1]:.3f} s of processor; the slowest:")
        for line in sorted(times, key=times.get, reverse=True)[:4]:
            print(f"  {times[line]:.3f} s  {line}")
    assert max(medians) <= 0.1

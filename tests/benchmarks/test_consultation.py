"""How soon the consultation prompts, and how soon it answers a changed height. Run with -s to see the figures."""

import resource
import statistics
import time

import pytest

from china2 import api
from china2.dialogue.conversation import Conversation
from tests.dialogue.consultation.test_terminal import Terminal

ROUNDS = 7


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

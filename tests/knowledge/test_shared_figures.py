"""A figure that several topics use is stated once, and a change to it reaches them all."""

from china2.api import load_policy
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.messages import Messages
from china2.tutor.lessons.lesson_file import load_lessons
from china2.tutor.task import Setting


def stacks(knowledge):
    """The truck stack of the pictures and of the lessons, in feet."""
    setting = Setting(load_policy("typical"), knowledge=knowledge)
    lessons = [lesson for lesson in load_lessons(knowledge) if lesson.id in ("sight-line", "studio")]
    taught = [lesson.scene(setting).values["stack"] for lesson in lessons]
    return [Messages(knowledge, "report.yaml").number("sight_line.stack_ft"), *taught]


def test_the_designer_the_audit_the_pictures_and_the_tutor_aim_at_the_same_truck_stack(tmp_path):
    (tmp_path / "shared_figures.yaml").write_text("stack_ft: 13")
    ours = Knowledge((tmp_path,))
    assert (stacks(BUILT_IN), stacks(ours)) == ([11.5] * 3, [13] * 3)
    rules = {rule.id: repr(rule.premises) for rule in ours.rules("design", "audit").rules}
    assert all("13 * $foot" in rules[name] for name in ("design.break-line-of-sight", "audit.stack-in-sight"))


def test_a_reports_own_stack_changes_the_pictures_alone(tmp_path):
    (tmp_path / "report.yaml").write_text("sight_line: {stack_ft: 8}")
    assert stacks(Knowledge((tmp_path,))) == [8, 11.5, 11.5]

"""Find the rule files of the wanted topics, and lay a user's rules over the built-in ones."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from china2_engine.errors import RuleError, suggestion
from china2_engine.parsing import parse_file
from china2_engine.rule_base import RuleBase
from china2_engine.rules import Declaration, Rule

_SHARED = "facts"


def load_rules(directories: Sequence[Path], topics: Collection[str] | None = None) -> RuleBase:
    """Load the rules of `topics` (all, if None) from the built-in directory, then from each user's directory.

    A user's rule replaces the rule with its id, in place. One whose topic is not built in joins every selection.
    """
    built_in, *others = (Path(directory) for directory in directories)
    files = {file: _topic_of(file, built_in) for file in _rule_files(built_in)}
    wanted = [file for file, topic in files.items() if topics is None or topic in topics or topic == _SHARED]
    rules, declarations = _read(wanted)
    left_out = {topic for file, topic in files.items() if file not in wanted}
    for directory in others:
        own_rules, own_declarations = _read(_user_files(directory, built_in))
        rules |= {name: rule for name, rule in own_rules.items() if name in rules or rule.topic not in left_out}
        declarations |= own_declarations
    known = {*files.values(), *(rule.topic for rule in rules.values())}
    for topic in sorted(set(topics or ()) - known):
        raise RuleError(built_in, None, f'There are no rules on the topic "{topic}".', suggestion(topic, known))
    asked = {pattern.kind for rule in rules.values() for pattern in rule.patterns if pattern.mode == "ask"}
    if not asked <= declarations.keys():  # A rule may ask for a fact that a topic left out declares.
        declarations = _read(file for file in files if file not in wanted)[1] | declarations
    return RuleBase(rules.values(), declarations)


def _topic_of(file: Path, directory: Path) -> str:
    return file.stem if file.parent == directory else file.relative_to(directory).parts[0]


def _rule_files(directory: Path) -> list[Path]:
    """Every YAML file under the directory, in order of name. Hidden files are editors' and systems' own."""
    if not directory.is_dir():
        raise RuleError(directory, None, "There is no such folder.", "Name the folder that holds the rule files.")
    found = (file for file in directory.rglob("*") if file.suffix.lower() in (".yaml", ".yml") and file.is_file())
    visible = (file for file in found if not any(part.startswith(".") for part in file.relative_to(directory).parts))
    return sorted(visible, key=lambda file: file.parts)


def _user_files(directory: Path, built_in: Path) -> list[Path]:
    """A user's rule files. What is named like a neighbour of the built-in rules holds other knowledge, not rules."""
    if (directory / "rules").is_dir():
        return _rule_files(directory / "rules")
    files = _rule_files(directory)
    if built_in.name != "rules":
        return files
    return [file for file in files if not (built_in.parent / file.relative_to(directory).parts[0]).exists()]


def _read(files: Iterable[Path]) -> tuple[dict[str, Rule], dict[str, Declaration]]:
    rules: dict[str, Rule] = {}
    declarations: dict[str, Declaration] = {}
    for file in files:
        for entry in parse_file(file):
            first: Rule | Declaration
            if isinstance(entry, Rule):
                first, title = rules.setdefault(entry.id, entry), f"The rule id {entry.id}"
            else:
                first, title = declarations.setdefault(entry.kind, entry), f"The fact {entry.kind}"
            if first is not entry:
                cause = f"{title} is already defined in {first.file.name}, line {first.line}."
                raise RuleError(file, entry.line, cause, "Rename or remove one of them.")
    return rules, declarations

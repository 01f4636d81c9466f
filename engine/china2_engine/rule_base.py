"""The rule base: rules and fact declarations checked against each other, and their loading from folders."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from types import MappingProxyType

from china2_engine.english import Wording
from china2_engine.errors import RuleError, suggestion
from china2_engine.facts import Fact
from china2_engine.parsing import parse_file
from china2_engine.rules import Declaration, Pattern, Rule
from china2_engine.yaml_file import read_yaml

_SHARED = "facts"


class RuleBase:
    """The rules, in the order of their files, and what is declared about their facts."""

    def __init__(self, rules: Iterable[Rule], declarations: Mapping[str, Declaration]) -> None:
        self.rules = tuple(rules)
        self.declarations: Mapping[str, Declaration] = MappingProxyType(dict(declarations))
        self.wording = Wording(self.declarations)
        self._by_id = {rule.id: rule for rule in self.rules}
        for rule in self.rules:
            self._check_fields(rule)
            for position, premise in enumerate(rule.premises):
                if isinstance(premise, Pattern) and premise.mode == "ask":
                    self._check_ask(rule, premise, rule.bound_before(position))

    def __getitem__(self, rule_id: str) -> Rule:
        return self._by_id[rule_id]

    def __contains__(self, rule_id: str) -> bool:
        return rule_id in self._by_id

    def english(self, rule: Rule) -> str:
        """The rule as lines of English: if, then and because, with its variables in capitals."""
        return "\n".join(self.wording.rule(rule))

    def says(self, fact: Fact) -> str:
        """The fact in English."""
        return self.wording.fact(fact)

    def _check_fields(self, rule: Rule) -> None:
        uses = [(part.kind, part.order, part.line) for part in rule.patterns]
        uses += [(part.kind, part.order, part.line) for part in rule.conclusions]
        uses += [(fact.kind, tuple(fact.fields), case.line) for case in rule.cases for fact in case.given + case.then]
        for kind, names, line in uses:
            declared = self.declarations.get(kind)
            if declared is None or declared.fields is None:
                continue
            for name in names:
                if name not in declared.fields:
                    raise rule.error(line, f'The fact {kind} has no field "{name}".', suggestion(name, declared.fields))

    def _check_ask(self, rule: Rule, pattern: Pattern, bound: set[str]) -> None:
        askable = {kind: one for kind, one in self.declarations.items() if one.question or one.service}
        if pattern.kind not in askable:
            declare = f'Declare "- fact: {pattern.kind}" with a question or a service.'
            remedy = suggestion(pattern.kind, askable, declare)
            raise rule.error(pattern.line, f"Nothing says how to ask for {pattern.kind}.", remedy)
        for name in askable[pattern.kind].key:
            if name not in pattern.literals and pattern.variables.get(name) not in bound:
                cause = f'To ask for {pattern.kind}, its key field "{name}" must be known.'
                raise rule.error(pattern.line, cause, "Give it a value, or a variable from an earlier premise.")


def load_rules(
    directories: Sequence[Path], topics: Collection[str] | None = None, constants: Mapping[str, float] | None = None
) -> RuleBase:
    """Load the rules of `topics` (all, if None) from the built-in directory, then from each user's directory.

    A user's rule replaces the rule with its id, in place. One whose topic is not built in joins every selection.
    An expression names one of `constants` in capitals. By default they are read from beside a directory named rules.
    """
    built_in, *others = (Path(directory) for directory in directories)
    if constants is None:
        beside = built_in.parent / "shared_figures.yaml"
        written = read_yaml(beside) if built_in.name == "rules" and beside.is_file() else {}
        constants = {name.upper(): figure for name, figure in written.items()}
    files = {file: _topic_of(file, built_in) for file in _rule_files(built_in)}
    wanted = [file for file, topic in files.items() if topics is None or topic in topics or topic == _SHARED]
    rules, declarations = _read(wanted, constants)
    left_out = set(files.values()) - {files[file] for file in wanted}
    for directory in others:
        own_rules, own_declarations = _read(_user_files(directory, built_in), constants)
        rules |= {name: rule for name, rule in own_rules.items() if name in rules or rule.topic not in left_out}
        declarations |= own_declarations
    known = {*files.values(), *(rule.topic for rule in rules.values())}
    for topic in sorted(set(topics or ()) - known):
        raise RuleError(built_in, None, f'There are no rules on the topic "{topic}".', suggestion(topic, known))
    asked = {pattern.kind for rule in rules.values() for pattern in rule.patterns if pattern.mode == "ask"}
    if not asked <= declarations.keys():  # A rule may ask for a fact that a topic left out declares.
        declarations = _read((file for file in files if file not in wanted), constants)[1] | declarations
    return RuleBase(rules.values(), declarations)


def _topic_of(file: Path, directory: Path) -> str:
    first, *below = file.parts[len(directory.parts) :]
    return first if below else file.stem


def _rule_files(directory: Path) -> list[Path]:
    """Every YAML file under the directory, in order of name. Hidden files are editors' and systems' own."""
    if not directory.is_dir():
        raise RuleError(directory, None, "There is no such folder.", "Name the folder that holds the rule files.")
    depth = len(directory.parts)
    found = (file for file in directory.rglob("*") if file.suffix.lower() in (".yaml", ".yml") and file.is_file())
    visible = (file for file in found if not any(part.startswith(".") for part in file.parts[depth:]))
    return sorted(visible, key=lambda file: file.parts)


def _user_files(directory: Path, built_in: Path) -> list[Path]:
    """A user's rule files. What is named like a neighbor of the built-in rules holds other knowledge, not rules."""
    if (directory / "rules").is_dir():
        return _rule_files(directory / "rules")
    files = _rule_files(directory)
    if built_in.name != "rules":
        return files
    return [file for file in files if not (built_in.parent / file.relative_to(directory).parts[0]).exists()]


def _read(files: Iterable[Path], constants: Mapping[str, float]) -> tuple[dict[str, Rule], dict[str, Declaration]]:
    rules: dict[str, Rule] = {}
    declarations: dict[str, Declaration] = {}
    for file in files:
        for entry in parse_file(file, constants):
            first: Rule | Declaration
            if isinstance(entry, Rule):
                first, title = rules.setdefault(entry.id, entry), f"The rule id {entry.id}"
            else:
                first, title = declarations.setdefault(entry.kind, entry), f"The fact {entry.kind}"
            if first is not entry:
                cause = f"{title} is already defined in {first.file.name}, line {first.line}."
                raise RuleError(file, entry.line, cause, "Rename or remove one of them.")
    return rules, declarations

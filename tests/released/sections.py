"""What each snapshot holds. `python -m tests.released.sections` adds what is new, as README.md describes."""

import sys

from tests.released import command_line, knowledge_names, python_names, snapshot

SECTIONS = {
    "python": python_names.collect,
    "commands": command_line.commands,
    "json-keys": command_line.json_keys,
    "results": command_line.results,
    "intents": knowledge_names.intents,
    "rules": knowledge_names.rules,
    "knowledge": knowledge_names.files,
}


def main():
    current = {section: collect() for section, collect in SECTIONS.items()}
    lost = [line for section, items in current.items() for line in snapshot.losses(snapshot.read(section), items)]
    if lost:
        sys.exit("\n".join([*lost, "Nothing was added. Restore these first."]))
    for section, items in current.items():
        sys.stdout.write(f"{section}: added {snapshot.extend(section, items)}\n")


if __name__ == "__main__":
    main()

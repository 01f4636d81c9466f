"""On random rule bases the engine agrees with a naive forward chainer, whatever the hash seed."""

import json
import os
import random
import subprocess
import sys
from collections import Counter

import pytest

from china2_engine import Fact, Reasoner, load_rules

KINDS = 5
ASKED = {"fact": "asked", "key": ["a"], "service": "look_up"}


def look_up(key):
    return [{"b": b} for b in range(key["a"])]


def random_rule(rng, number, stratified):
    """A rule that concludes kind k<level>. If stratified, it reads no higher kind, and negates only lower ones."""
    level, bound, when = rng.randrange(1, KINDS), [], []

    def pattern(top):
        return {f"k{rng.randrange(top if stratified else KINDS)}": fields(["$x", "$y", "$z", 0, 1, None])}

    def fields(choices):
        return {name: rng.choice(choices) for name in "ab" if rng.random() < 0.8}

    for _ in range(rng.randrange(5)):
        roll = rng.random()
        if roll < 0.25:
            when.append({"not": pattern(level)})
        elif roll < 0.4 and bound:
            when.append({"test": f"{rng.choice(bound)} <= {rng.choice(bound)}"})
        elif roll < 0.5 and bound:
            name = f"v{len(when)}"
            when.append({"let": {name: f"({rng.choice(bound)} + 1) % 3"}})
            bound.append(f"${name}")
        elif roll < 0.6 and bound and stratified:
            when.append({"ask": {"asked": {"a": rng.choice(bound), "b": "$w"}}})
            bound.append("$w")
        else:
            when.append(pattern(level + 1))
            bound += [value for written in when[-1].values() for value in written.values() if isinstance(value, str)]
    then = [{f"k{level}": fields([*bound, *bound, 0, 2])}]
    return {
        "id": f"t.r{number}",
        "when": when,
        "then": then,
        "because": "b",
        "source": "s",
        "priority": rng.randrange(3),
    }


def random_facts(rng):
    values = [0, 1, 2, None]
    return [
        Fact(f"k{rng.randrange(KINDS)}", a=rng.choice(values), b=rng.choice(values)) for _ in range(rng.randrange(9))
    ]


def unify(pattern, facts, bindings):
    ((kind, fields),) = pattern.items()
    for fact in facts:
        found = dict(bindings)
        if fact.kind == kind and all(
            fact.get(name) is not None and found.setdefault(want, fact.get(name)) == fact.get(name)
            if isinstance(want, str)
            else fact.get(name) == want
            for name, want in fields.items()
        ):
            yield fact, found


def matches(when, facts, bindings, used=()):
    """Every way in which the premises hold, by plain backtracking."""
    if not when:
        yield used, bindings
        return
    ((word, body),), rest = when[0].items(), when[1:]
    if word == "not":
        if not list(unify(body, facts, bindings)):
            yield from matches(rest, facts, bindings, used)
    elif word == "test":
        left, _, right = body.split()
        if bindings[left] <= bindings[right]:
            yield from matches(rest, facts, bindings, used)
    elif word == "let":
        ((name, text),) = body.items()
        yield from matches(rest, facts, {**bindings, f"${name}": (bindings[text[1:].split()[0]] + 1) % 3}, used)
    else:
        for fact, found in unify(body if word == "ask" else when[0], facts, bindings):
            yield from matches(rest, facts, found, (*used, fact))


def conclude(rule, bindings):
    ((kind, fields),) = rule["then"][0].items()
    return Fact(kind, **{name: bindings.get(value, value) for name, value in fields.items()})


def naive_closure(rules, given):
    facts = {*given, *(Fact("asked", a=a, **reply) for a in range(3) for reply in look_up({"a": a}))}
    for level in range(KINDS):
        stratum = [rule for rule in rules if f"k{level}" in rule["then"][0]]
        while (
            new := {conclude(rule, found) for rule in stratum for _, found in matches(rule["when"], facts, {})} - facts
        ):
            facts |= new
    return facts


def scenario(seed, folder, stratified):
    rng = random.Random(seed)
    rules = [random_rule(rng, number, stratified) for number in range(rng.randrange(2, 12))]
    (folder / "t.yaml").write_text(json.dumps([ASKED, *rules]))
    return rules, Reasoner(load_rules([folder])), [random_facts(rng) for _ in range(4)]


@pytest.mark.parametrize("batch", range(5))
def test_stratified_rules_reach_the_same_facts(batch, tmp_path):
    for seed in range(batch * 40, batch * 40 + 40):
        rules, reasoner, runs = scenario(seed, tmp_path, stratified=True)
        for given in runs:
            trace = reasoner.run(given, services={"look_up": look_up})
            differing = set(trace.facts) ^ naive_closure(rules, given)
            assert not {fact for fact in differing if fact.kind != "asked"}, seed


@pytest.mark.parametrize("batch", range(5))
def test_any_rules_fire_only_while_they_hold_and_until_none_is_left(batch, tmp_path):
    for seed in range(batch * 40, batch * 40 + 40):
        rules, reasoner, runs = scenario(seed, tmp_path, stratified=False)
        by_id = {rule["id"]: rule for rule in rules}
        for given in runs:
            facts, done = set(given), Counter()
            for firing in reasoner.run(given).firings:
                rule = by_id[firing.rule.id]
                possible = dict(matches(rule["when"], facts, {}))
                assert firing.conclusions == (conclude(rule, possible[firing.premises]),), seed
                facts.update(firing.conclusions)
                done[rule["id"], firing.premises] += 1
            assert set(done.values()) <= {1}, seed
            assert all((rule["id"], used) in done for rule in rules for used, _ in matches(rule["when"], facts, {})), (
                seed
            )


def test_the_firings_do_not_depend_on_the_hash_seed(tmp_path):
    def firings(hash_seed):
        environment = {**os.environ, "PYTHONHASHSEED": hash_seed}
        return subprocess.check_output([sys.executable, __file__, tmp_path], env=environment, text=True)

    first = firings("1")
    assert first.count("Firing") > 500
    assert firings("2") == firings("3") == first


if __name__ == "__main__":
    from pathlib import Path

    for seed in range(50):
        _, reasoner, runs = scenario(seed, Path(sys.argv[1]), stratified=seed % 2 == 0)
        for given in runs:
            sys.stdout.write(f"{reasoner.run(set(given), services={'look_up': look_up}).firings}\n")

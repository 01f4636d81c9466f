"""Text similarity: TF-IDF over stemmed words and word pairs, with synonyms folded into one word."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import snowballstemmer

from china2.dialogue.language.spelling import is_english, nearest_words

_SHORTEST_MENDED = 5
_stem = lru_cache(maxsize=8192)(snowballstemmer.stemmer("english").stemWord)


class Document(NamedTuple):
    """What one answer is known by: lines that ask for it, and the words that mark its subject."""

    lines: Sequence[str]
    keys: Sequence[str]


class Match(NamedTuple):
    """A document's name, and its likeness to a line from 0 to 1."""

    name: str
    score: float


def in_order(scores: Mapping[str, float]) -> list[Match]:
    return sorted(map(Match._make, scores.items()), key=lambda each: (-each.score, each.name))


def _pairs(terms: Sequence[str]) -> list[str]:
    return list(map(" ".join, pairwise(terms)))


def _words(line: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", re.sub("['’]", "", line.lower())).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z]+\d*|\d+", plain)


class Index:
    """Ranks documents for a line. knowledge/language/topic_words.yaml explains `weights` and `emphasis`."""

    def __init__(
        self,
        documents: Mapping[str, Document],
        synonyms: Mapping[str, Iterable[str]],
        ignored: Iterable[str],
        weights: Mapping[str, float],
        emphasis: Mapping[str, float],
    ) -> None:
        self._weights, self._ignored = weights, frozenset(ignored)
        self._folded = {tuple(map(_stem, _words(it))): head for head, its in synonyms.items() for it in (head, *its)}
        self._longest = max(map(len, self._folded), default=1)
        texts = [*synonyms.values(), *(part for each in documents.values() for part in each)]
        self._vocabulary = frozenset(_words(" ".join(line for each in texts for line in each)))
        examples = [(name, self._features(line)) for name, each in documents.items() for line in each.lines]
        self._strengths: dict[str, dict[str, float]] = defaultdict(dict)
        for (name, feature), count in Counter((name, it) for name, features in examples for it in features).items():
            self._strengths[feature][name] = count / (count + weights["saturation"])
        self._keys: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
        for name, terms in ((name, self._terms(key)) for name, each in documents.items() for key in each.keys):
            self._keys[terms[0] if terms else ""].append((name, terms))
            for feature in _pairs(terms) or terms:
                self._strengths[feature][name] = 1.0
        rarest = math.log(len(documents) + 1)
        self._rarity = {it: 1 - math.log(max(sum(its.values()), 1)) / rarest for it, its in self._strengths.items()}
        factors = {term: factor for word, factor in emphasis.items() for term in self._terms(word)}
        self._stressed = frozenset(term for term, factor in factors.items() if factor > 1)
        self._idf = {
            feature: rarity
            * fmean(factors.get(it, 1) for it in feature.split())
            * weights["pair"] ** feature.count(" ")
            for feature, rarity in self._rarity.items()
        }
        self._examples = [(name, math.hypot(*(self._idf[it] for it in features))) for name, features in examples]
        self._postings: dict[str, list[int]] = defaultdict(list)
        for number, (_, features) in enumerate(examples):
            for feature in features:
                self._postings[feature].append(number)

    def ranked(self, line: str) -> list[Match]:
        """The documents that share a word with the line, the most alike first. An example itself scores 1."""
        features = self._features(" ".join(map(self._mended, _words(line))))
        known = {each: self._idf[each] for each in features if each in self._idf}
        unknown = [self._weights["unknown"] for it in features if it not in known and " " not in it]
        length = math.hypot(*known.values(), *unknown)
        covered, products, nearest, keyed = (defaultdict[object, float](float) for _ in range(4))
        for feature, weight in known.items():
            for name, strength in self._strengths[feature].items():
                covered[name] += strength * (weight / length) ** 2
            for number in self._postings.get(feature, ()):
                products[number] += weight**2
        for name, terms in (key for feature in features for key in self._keys.get(feature, ())):
            keyed[name] = max(keyed[name], self._key_strength(terms, features))
        for number, (name, size) in enumerate(self._examples):
            if number in products:
                nearest[name] = max(nearest[name], products[number] / (size * length))
        shares = [(self._weights[key], it) for key, it in (("cover", covered), ("line", nearest), ("key", keyed))]
        scores = {str(name): sum(share * it.get(name, 0.0) for share, it in shares) for name in covered}
        for word in self._stressed.intersection(known):
            for name in scores.keys() - self._strengths[word].keys():
                scores[name] *= max(self._weights["other_kind"], keyed.get(name, 0.0))
        return in_order(scores | {str(name): 1.0 for name, cosine in nearest.items() if math.isclose(cosine, 1)})

    def strange(self, line: str) -> list[str]:
        """The line's words that no document uses."""
        words = (each for each in _words(line) if each.isalpha() and len(each) > 2)
        return [
            it for it in dict.fromkeys(words) if any(term not in self._idf for term in self._terms(self._mended(it)))
        ]

    def _mended(self, word: str) -> str:
        if len(word) < _SHORTEST_MENDED or word in self._vocabulary or is_english(word):
            return word
        return next(iter(nearest_words(word, self._vocabulary)), word)

    def _terms(self, line: str) -> list[str]:
        words = _words(line)
        stems, terms, start = [_stem(each) for each in words], [], 0
        while start < len(stems):
            phrases = (tuple(stems[start : start + size]) for size in range(self._longest, 0, -1))
            phrase = next((each for each in phrases if each in self._folded), ())
            if phrase:
                terms += self._folded[phrase].split()
            elif words[start] not in self._ignored and not stems[start].isdigit():
                terms.append(stems[start])
            start += len(phrase) or 1
        return terms

    def _features(self, line: str) -> list[str]:
        terms = self._terms(line)
        return list(dict.fromkeys([*terms, *_pairs(terms)]))

    def _key_strength(self, terms: Sequence[str], features: Sequence[str]) -> float:
        """A key of several words counts in full where they stand together, and in part where they are apart."""
        if all(each in features for each in _pairs(terms) or terms):
            return min(self._rarity[each] for each in _pairs(terms) or terms)
        return self._weights["apart"] * all(each in features for each in terms)

"""The object store in which TNM 2.5 saves a run (objects.dat). No length in the file is trusted."""

from __future__ import annotations

import math
import struct
from collections import defaultdict
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from china2.core.errors import InputError
from china2.parsing.size_checks import check_count

FIRST_RECORD = 1536
BLOCK = 64
BLOCKS_BEFORE_THE_FIRST = 15
HEAD = struct.Struct("<IIIH")
"""A record's own block number, 0 while it is live, its length and its kind."""
LIVE, INDEX, FREED = 0x0400, 0x0200, 0x0100
IDENTITY = struct.Struct("<I2xHH2x")
"""An object's id, class and class version."""
REFERENCE = struct.Struct("<4xI4xH")
US_UNITS_TAG = 8
TABLE_ROUTE = "In TNM, copy the input and result tables into a workbook, and convert that instead."


class RecordKind(IntEnum):
    """The classes of object whose purpose is known."""

    PANEL_CHOICE = 0x64
    DESIGN_BARRIER = 0x66
    DESIGN = 0x67
    RECEIVER_POINT = 0x7C
    TERRAIN_POINT = 0x7D
    ROAD_POINT = 0x7F
    BARRIER_POINT = 0x80
    RECEIVER = 0x90
    ROADWAY = 0x92
    BARRIER = 0x93
    TERRAIN_LINE = 0x96
    RUN = 0xB7
    PANEL_ENERGIES = 0xC2
    RESULT = 0xC4
    FLOW = 0xCE
    EMISSION = 0xD0
    TRAFFIC = 0xD2
    EMISSIONS = 0xD3
    VERSION = 0xEE


CLASS_VERSIONS = {RecordKind.RECEIVER: 3, RecordKind.RUN: 1, RecordKind.RESULT: 1}
"""The version of each class whose layout is known; 0 for those not listed. Another may keep its fields elsewhere."""
_COUNTED: dict[int, str] = {RecordKind.RECEIVER: "receptors", RecordKind.ROAD_POINT: "road points"}


def is_store(content: bytes) -> bool:
    """Whether one of the first blocks opens with its own number, as a record does."""
    last = min(len(content) - HEAD.size, FIRST_RECORD + 64 * BLOCK)
    heads = ((at, HEAD.unpack_from(content, at)) for at in range(FIRST_RECORD, last + 1, BLOCK))
    return any(block == _block(at) and kind in (LIVE, INDEX, FREED) for at, (block, _, _, kind) in heads)


class Store:
    """The live objects of a run, by id and by class."""

    def __init__(self, content: bytes, file: Path) -> None:
        self.file = file
        self._by_id: dict[int, Record] = {}
        self._by_kind: dict[int, list[Record]] = defaultdict(list)
        self._owners: dict[int, int] = {}
        if len(content) % BLOCK:
            raise self.refusal("the file has been cut short")
        at = FIRST_RECORD
        while at + HEAD.size <= len(content):
            at += self._read_record(content, at)

    def refusal(self, cause: str, place: str | None = None) -> InputError:
        return InputError(
            f"this TNM run cannot be read reliably: {cause}", file=self.file, place=place, remedy=TABLE_ROUTE
        )

    def every(self, kind: RecordKind) -> list[Record]:
        """The objects of one class, oldest first."""
        return sorted((self._checked(record, kind) for record in self._by_kind[kind]), key=lambda record: record.id)

    def unknown_classes(self) -> dict[int, int]:
        """How many objects there are of each class that is not known."""
        known = set(RecordKind)
        return {kind: len(records) for kind, records in sorted(self._by_kind.items()) if kind not in known}

    def find(self, asker: Record, object_id: int, kind: RecordKind) -> Record:
        record = self._by_id.get(object_id)
        if record is None or record.kind != kind:
            raise asker.refusal(f"it refers to a {kind.name.lower().replace('_', ' ')} that the file does not hold")
        return self._checked(record, kind)

    def claim(self, owner: Record, members: list[Record]) -> None:
        """Objects belong to one list, once. That also keeps the work in proportion to the size of the file."""
        repeated = len({member.id for member in members}) < len(members)
        if repeated or any(self._owners.setdefault(member.id, owner.id) != owner.id for member in members):
            raise owner.refusal("it lists an object that is listed already")

    def _checked(self, record: Record, kind: RecordKind) -> Record:
        if record.version != CLASS_VERSIONS.get(kind, 0):
            raise record.refusal(f"version {record.version} of class {kind:#x} has a layout that is not known")
        return record

    def _read_record(self, content: bytes, at: int) -> int:
        """Keep the object that starts here, if one does, and return the distance to the next record."""
        block, _, length, kind = map(int, HEAD.unpack_from(content, at))
        if block != _block(at):
            return BLOCK
        if kind not in (LIVE, INDEX, FREED):
            raise self.refusal(f"a record is of the unknown kind {kind:#x}", f"byte {at}")
        end = at + length + (0 if kind == FREED else HEAD.size)
        if end > len(content):
            raise self.refusal("a record's length runs past the end of the file", f"byte {at}")
        if (kind == FREED and (not length or length % BLOCK)) or (kind == LIVE and length < IDENTITY.size):
            raise self.refusal(f"a record cannot have a length of {length}", f"byte {at}")
        if kind == LIVE:
            body = content[at + HEAD.size : end]
            object_id, object_class, version = IDENTITY.unpack_from(body)
            if object_id in self._by_id:
                raise self.refusal(f"two objects have the id {object_id}", f"byte {at}")
            self._by_id[object_id] = record = Record(self, at, object_id, object_class, version, body)
            self._by_kind[object_class].append(record)
            if object_class in _COUNTED:
                check_count(len(self._by_kind[object_class]), _COUNTED[object_class], self.file)
        span = -(-(end - at) // BLOCK) * BLOCK
        if kind != FREED:
            self._check_nothing_is_covered(content, at, span)
        return span

    def _check_nothing_is_covered(self, content: bytes, start: int, span: int) -> None:
        """A length that is too great would hide the records that follow."""
        for at in range(start + BLOCK, min(start + span, len(content) - HEAD.size), BLOCK):
            block, dead, _, kind = HEAD.unpack_from(content, at)
            if block == _block(at) and kind == LIVE and not dead and HEAD.unpack_from(content, start)[3] == LIVE:
                raise self.refusal("a record's length runs over the next record", f"byte {start}")


@dataclass(frozen=True, slots=True, eq=False)
class Record:
    """One object. Offsets count from the start of its body; a field is the number of a variable-length one."""

    store: Store
    position: int
    id: int
    kind: int
    version: int
    body: bytes

    def refusal(self, cause: str) -> InputError:
        return self.store.refusal(cause, f"object at byte {self.position}")

    def short(self, at: int) -> int:
        return int.from_bytes(self._bytes(at, 2), "little")

    def whole(self, at: int) -> int:
        return int.from_bytes(self._bytes(at, 4), "little")

    def floats(self, at: int, count: int) -> tuple[float, ...]:
        values = struct.unpack(f"<{count}f", self._bytes(at, 4 * count))
        if not all(map(math.isfinite, values)):
            raise self.refusal("it holds a value that is not a number")
        return values

    def figure(self, at: int) -> float:
        """A number as it was typed: the shortest decimal that is stored in the same 32 bits."""
        value = self.floats(at, 1)[0]
        _, exponent = math.frexp(value)
        half_a_bit = math.ldexp(1, exponent - 25)
        decimals = (float(f"{value:.{digits}g}") for digits in range(6, 10))
        return next((decimal for decimal in decimals if abs(decimal - value) < half_a_bit), value) + 0.0

    def quantity(self, at: int) -> float:
        """A length, speed or unit cost, which carries a tag that is thought to name its units."""
        if (tag := self.whole(at - 4)) != US_UNITS_TAG:
            raise self.refusal(f"it has the unit tag {tag}, and only feet and mph (tag {US_UNITS_TAG}) are known")
        return self.figure(at)

    def point(self, z_at: int) -> tuple[float, float, float]:
        return self.quantity(z_at + 16), self.quantity(z_at + 8), self.quantity(z_at)

    def text(self, field: int) -> str:
        at = self._field(field)
        return self._bytes(at + 2, self.short(at)).partition(b"\0")[0].decode("cp1252", errors="replace").strip()

    def referred_id(self, at: int) -> int:
        """The id in a reference; 0 for none."""
        return self.whole(at + 4)

    def referred(self, at: int, kind: RecordKind) -> Record:
        return self.store.find(self, self.referred_id(at), kind)

    def members(self, field: int, kind: RecordKind) -> list[Record]:
        """The objects in one of this object's own lists, in order."""
        at = self._field(field)
        references = REFERENCE.iter_unpack(self._bytes(at + 4, self.whole(at) * REFERENCE.size))
        members = [self.store.find(self, object_id, kind) for object_id, _ in references]
        self.store.claim(self, members)
        return members

    def _field(self, field: int) -> int:
        return IDENTITY.size + self.whole(IDENTITY.size + 4 * field)

    def _bytes(self, at: int, length: int) -> bytes:
        if at + length > len(self.body):
            raise self.refusal("a length or offset in it runs past its end")
        return self.body[at : at + length]


def _block(at: int) -> int:
    return at // BLOCK - BLOCKS_BEFORE_THE_FIRST

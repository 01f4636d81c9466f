"""Builds small objects.dat files, byte by byte, for the tests of the reader."""

import struct

HEADER_BYTES = 1536


def quantity(value, tag=8):
    return struct.pack("<If", tag, value)


def place(point):
    x, y, z = point
    return quantity(z) + quantity(y) + quantity(x)


def text(words):
    return struct.pack("<H", len(words) + 1) + words.encode("cp1252") + b"\0"


def reference(object_id):
    return struct.pack("<IIIH", 0, object_id, 0, 0)


def listed(ids):
    return struct.pack("<I", len(ids)) + b"".join(map(reference, ids))


def u32(*values):
    return struct.pack(f"<{len(values)}I", *values)


def f32(*values):
    return struct.pack(f"<{len(values)}f", *values)


class Run:
    """Add roadways, barriers, receivers and designs, then take `content()`."""

    def __init__(self, version="TNM 2.5", title="Elm Street"):
        self.bodies = []
        self.add(0xEE, {}, [text(version)])
        self.add(0xB7, {}, [text(""), text(""), text(""), text(title)], version=1)

    def add(self, kind, fixed, variable=(), version=0):
        """An object with bytes at fixed offsets, followed by its variable-length fields. Returns its id."""
        object_id = len(self.bodies) + 1
        size = max([12 + 4 * len(variable), *(at + len(data) for at, data in fixed.items())])
        body = bytearray(struct.pack("<I2xHH2x", object_id, kind, version).ljust(size, b"\0"))
        for at, data in fixed.items():
            body[at : at + len(data)] = data
        for index, data in enumerate(variable):
            body[12 + 4 * index : 16 + 4 * index] = u32(len(body) - 12)
            body += data
        self.bodies.append(bytes(body))
        return object_id

    def roadway(self, name, points, volumes, width=24):
        """`volumes` gives, for each point, the autos, medium trucks and heavy trucks, all at 55 mph."""
        ids = []
        for point, classes in zip(points, volumes, strict=True):
            flows = [self.add(0xCE, {16: u32(kind, volume), 24: quantity(55)}) for kind, volume in enumerate(classes)]
            traffic = self.add(0xD2, {}, [text("traffic"), b"", listed(flows)])
            ids.append(self.add(0x7F, {26: place(point), 58: reference(traffic)}, [text("point")]))
        return self.add(0x92, {52: quantity(width)}, [text(name), b"", listed(ids)])

    def terrain(self, name, points):
        ids = [self.add(0x7D, {22: place(point)}) for point in points]
        return self.add(0x96, {}, [text(name), b"", listed(ids)])

    def barrier(self, name, points, heights, increment=0, up=0, down=0):
        """Returns its id, and those of its points."""
        steps = quantity(increment) + struct.pack("<HH", up, down)
        ids = [
            self.add(0x80, {34: place(point), 60: steps, 72: quantity(height)}, [text("point")])
            for point, height in zip(points, heights, strict=True)
        ]
        return self.add(0x93, {76: quantity(25)}, [text(name), b"", listed(ids)]), ids

    def result(self, remainder, panels, input_slot=1, total=None):
        """`panels` holds the energy in each slot, by the id of the panel's first point."""
        ids = [
            self.add(0xC2, {34: reference(start), 48: u32(len(slots)) + f32(*slots)})
            for start, slots in reversed(panels.items())
        ]
        bare, as_input = (remainder + sum(slots[slot] for slots in panels.values()) for slot in (0, input_slot))
        return self.add(0xC4, {24: f32(total or bare, as_input, remainder)}, [listed(ids)], version=1)

    def receiver(self, name, point, result=0, criterion=66, existing=0, dwellings=1):
        fixed = {
            36: u32(len(self.bodies)) + quantity(4.92) + struct.pack("<H", dwellings),
            54: f32(7, existing, criterion, 15),
            74: reference(result),
        }
        return self.add(0x90, fixed, [text(name), b"", b"", listed([self.add(0x7C, {18: place(point)})])], version=3)

    def design(self, name, barrier, slots):
        """`slots` is by the id of each panel's first point."""
        ids = [self.add(0x64, {16: reference(start), 44: u32(slot)}) for start, slot in slots.items()]
        part = self.add(0x66, {20: reference(barrier)}, [listed(ids)])
        return self.add(0x67, {}, [text(name), listed([part]), listed([])])

    def content(self, freed=()):
        """The file. The `freed` bodies go in first, as stale objects in freed space."""
        content = bytearray(HEADER_BYTES)
        for body, is_freed in [*((body, True) for body in freed), *((body, False) for body in self.bodies)]:
            span = -(-(len(body) + 14) // 64) * 64
            head = (1, span, 0x0100) if is_freed else (0, len(body), 0x0400)
            content += (struct.pack("<IIIH", len(content) // 64 - 15, *head) + body).ljust(span, b"J")
        return bytes(content + b"K" * 64)


def elm_street(total=None, **heading):
    """Two panels at 8, 12 or 16 ft. R1 and R2 have stored results, and R3 has none."""
    run = Run(**heading)
    run.roadway("EB", [(-900, 0, 0), (0, 0, 1.5), (900, 0, 3)], [(2400, 80, 160)] * 3)
    run.terrain("Ridge", [(-300, 300, 6), (300, 300, 6)])
    wall, (first, second, _) = run.barrier("W1", [(-100, 60, 0), (0, 60, 0), (100, 60, 0)], [12] * 3, 4, up=1, down=1)
    near, far = (6e6, 2e6, 5e5, 2e5), (3e6, 1e6, 4e5, 1e5)
    run.receiver("R1", (-20, 100, 0), run.result(1e6, {first: near, second: far}, 2, total), existing=61.5, dwellings=4)
    run.receiver("R2", (20, 100, 0), run.result(5e5, {first: far, second: near}, 2), criterion=71)
    run.receiver("R3", (0, 250, 0), criterion=100)
    run.design("Final", wall, {first: 3, second: 1})
    run.design("Trial", wall, {first: 0, second: 2})
    return run

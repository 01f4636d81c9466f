"""Construction noise at 2,000 receptors in 20 phases, in 3 s of CPU."""

import random
import sys
import time

import pytest

import china2

MACHINES = ("excavator", "dozer", "dump truck")
RECEPTORS, PHASES = 2_000, 20


@pytest.mark.parametrize("joined", [False, True], ids=["table", "study"])
def test_2000_receptors_in_20_phases(tmp_path, joined):
    chance, study = random.Random(1), None
    away = [round(chance.uniform(30, 900), 1) for _ in range(RECEPTORS)]
    work = [f"P{phase},{machine}" for phase in range(PHASES) for machine in MACHINES]
    if joined:
        receptors = "".join(f"  - {{id: R{n}, x: {n}, y: {feet}}}\n" for n, feet in enumerate(away))
        wall = f"barriers: [{{id: W, points: [[0, 0, 0], [{RECEPTORS}, 0, 0]]}}]"
        (tmp_path / "study.yaml").write_text(f"policy: typical\n{wall}\nreceptors:\n{receptors}")
        study, lines = china2.load_study(tmp_path / "study.yaml"), ["phase,equipment", *work]
    else:
        lines = [
            "phase,equipment,receptor,distance",
            *(f"{w},R{n},{feet}" for w in work for n, feet in enumerate(away)),
        ]
    (tmp_path / "plan.csv").write_text("\n".join(lines))
    start = time.process_time()
    result = china2.construction(tmp_path / "plan.csv", study=study)
    seconds = time.process_time() - start
    sys.stdout.write(f"\n{len(lines) - 1:,} rows: {seconds:.1f} s\n")
    assert len(result.receptors) == RECEPTORS * PHASES
    assert result.receptors[0].items[0].distance == pytest.approx(away[0])
    assert seconds < 3

"""How long an audit takes as a whole process. Run with -s to see the figures."""

import json
import random
import subprocess
import sys
import time

from tests.auditing.studies import COLUMNS


def table(path, seed, rows=300):
    """Seeded homes whose flags are right, but for one impact in fifty."""
    rng, lines = random.Random(seed), [",".join(COLUMNS)]
    for number in range(rows):
        build, rise, reduction = (rng.randint(*tenths) for tenths in ((550, 760), (5, 120), (30, 110)))
        flags = ((build >= 660 or rise >= 100) and number % 50, rise >= 100, reduction >= 50)
        impacted, risen, benefited = ("yes" if flag else "no" for flag in flags)
        home = (f"R{number}", "B", "Residence", 67, rng.randint(1, 4), (build - rise) / 10, build / 10)
        lines.append(",".join(map(str, (*home, impacted, risen, (build - reduction) / 10, reduction / 10, benefited))))
    path.write_text("\n".join(lines))
    return path


def timed(*arguments):
    start = time.perf_counter()
    command = [sys.executable, "-m", "china2", "audit", *map(str, arguments), "--cost", "1500000", "--json"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    seconds, results = time.perf_counter() - start, [json.loads(line) for line in done.stdout.splitlines()]
    assert results and all(result["verdict"] == "recommended" for result in results), done.stderr
    return seconds, len(results)


def test_a_table_of_300_rows_takes_two_seconds(tmp_path):
    seconds = min(timed(table(tmp_path / "levels.csv", 0))[0] for _ in range(3))
    print(f"\nOne table of 300 rows: {seconds:.2f} s")
    assert seconds < 2


def test_200_such_tables_take_a_minute(tmp_path):
    for seed in range(200):
        table(tmp_path / f"area{seed}.csv", seed)
    seconds, count = timed(tmp_path)
    print(f"\n{count} tables of 300 rows: {seconds:.1f} s")
    assert count == 200 and seconds < 60


def test_time_grows_no_faster_than_the_table(tmp_path):
    small, large = (timed(table(tmp_path / f"{rows}.csv", 0, rows))[0] for rows in (2_000, 20_000))
    print(f"\n2,000 rows: {small:.1f} s; 20,000 rows: {large:.1f} s")
    assert large < 12 * small

"""Times one and two one-core executors, and crunode on one core. Needs PySpark, and the jar."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "spark/src/test/python"))
from cluster import JAR, ROOT, Cluster, running

SWEEP = 4000
CORES = sorted(os.sched_getaffinity(0))


def on_cluster(cluster: Cluster, cores: int, *arguments: str) -> float:
    start = time.monotonic()
    if cluster.submit("timed", JAR, *arguments, cores=cores).wait() != 0:
        raise RuntimeError(cluster.text("timed.err")[-2000:])
    return time.monotonic() - start


def alone(*arguments: str) -> float:
    start = time.monotonic()
    command = ["taskset", "--cpu-list", str(CORES[0]), str(ROOT / "crunode"), *arguments]
    subprocess.run(command, check=True, capture_output=True)
    return time.monotonic() - start


def row(work: str, single: float, one: float, two: float) -> None:
    print(f"| {work} | {single:.1f} s | {one:.1f} s | {two:.1f} s | {one / two:.2f} |", flush=True)


def sweep(cluster: Cluster, work: str, size: int) -> None:
    file = cluster.folder / f"jobs-{size}"
    jobs = ({"job": "count", "field": "2^127-1", "curve": [-3, b + 3]} for b in range(size))
    file.write_text("\n".join(map(json.dumps, jobs)))
    times = [on_cluster(cluster, n, "batch", str(file), f"out-{size}-{n}") for n in (1, 2)]
    row(work, alone("batch", str(file), "--threads", "1"), *times)


alone("--version")
with tempfile.TemporaryDirectory() as folder, running(Path(folder)) as started:
    # Executors inherit their worker's core. Else one alone would compile and collect on a second.
    for worker, core in zip(started.workers, CORES[:2], strict=True):
        pin = ["taskset", "--all-tasks", "--cpu-list", "--pid", str(core), str(worker.pid)]
        subprocess.run(pin, check=True, capture_output=True)
    print("| Work | `crunode`, one core | One executor | Two | Gain |\n|---|---|---|---|---|")
    sweep(started, "One job", 1)
    sweep(started, f"{SWEEP:,} counts at 127 bits", SWEEP)
    count = ("count", "--field", "2^768-825", "--curve", "[-3,5]")
    row(
        "One count at 768 bits",
        alone(*count, "--threads", "1"),
        *(on_cluster(started, n, *count) for n in (1, 2)),
    )

"""Times calls from SageMath. Run it with SageMath's Python, in which crunode is installed."""

import json
import subprocess
import time
from collections.abc import Callable

import crunode
from sage.all import GF, EllipticCurve, set_random_seed


def best(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def row(work: str, seconds: float, peer: str, other: float) -> None:
    times = f"{1e3 * seconds:,.0f} ms | {peer} | {1e3 * other:,.0f} ms"
    print(f"| {work} | {times} | {other / seconds:.2f} |")


crunode.configure(threads=1)
set_random_seed(1)
field = GF(2**127 - 1)
curves = [EllipticCurve([field.random_element(), field.random_element()]) for _ in range(1000)]
counts: set[int] = set()
row(
    "1,000 calls at 127 bits, l = 11",
    best(lambda: counts.add(sum(len(crunode.isogenies(e, 11)) for e in curves)), 3),
    "`isogenies_prime_degree`",
    best(lambda: counts.add(sum(len(e.isogenies_prime_degree(11)) for e in curves)), 1),
)
assert len(counts) == 1

tiny = EllipticCurve(GF(101), [2, 3])
thousand = best(lambda: [crunode.count(tiny) for _ in range(1000)], 3)
print(f"| A trivial call | {thousand:.3g} ms | | | |")

plain = crunode.isogenies("P-256", 1)[0].domain
p256 = EllipticCurve(GF(plain.field.characteristic), list(plain.a_invariants))
job = json.dumps({"job": "isogenies", "curve": "P-256", "degree": 1009})
command = ["crunode", "batch", "-", "--threads", "1"]
with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:

    def in_batch() -> str:
        assert batch.stdin is not None and batch.stdout is not None
        print(job, file=batch.stdin, flush=True)
        return str(batch.stdout.readline())

    turns = [(best(in_batch, 1), best(lambda: crunode.isogenies(p256, 1009), 1)) for _ in range(6)]
    row(
        "P-256, l = 1009, in a warm batch",
        min(t[0] for t in turns),
        "from SageMath",
        min(t[1] for t in turns),
    )

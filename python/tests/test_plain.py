"""The package without SageMath: plain values, errors, and the life of the JVM."""

import io
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import crunode
import pytest
from crunode._server import KEEPER

PAPER = {"field": "GF(137^2)", "modulus": "w^2+131*w+3", "curve": [19, 65], "degree": 5, "to_j": 22}
LONG = {"curve": [2, 3], "field": 2**607 - 1}


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


def is_working():
    return crunode.count([2, 3], field=101) == 96


def test_the_papers_example_has_typed_values_that_go_in_again():
    first, second = crunode.isogenies(**PAPER)
    assert [c.coordinates for c in first.kernel.coefficients] == [(66, 107), (84, 32), (1, 0)]
    assert (second.degree, second.multiplicity, second.j.coordinates) == (5, 2, (22, 0))
    again = crunode.from_kernel(first.domain, first.kernel, dual=True)
    assert (again.isogeny.codomain, again.dual.codomain) == (first.codomain, first.domain)


def test_every_command_has_a_function():
    listed = subprocess.run(["crunode", "--help"], capture_output=True, text=True).stdout
    commands = {
        line.split()[0]
        for line in listed.split("Commands:")[1].split("\n\n")[0].split("\n  ")
        if line[:1].islower()
    }
    assert {name.replace("-", "_") for name in commands} - set(crunode.__all__) == {"completion"}


def test_the_other_commands():
    assert crunode.count("P-192") == 6277101735386680763835789423176059013767194773182842284081
    assert crunode.count([1, 0], field=419, supersingularity=True) is True
    assert crunode.count([2, 3], field=101, max_cofactor=32).cofactor == 32
    assert crunode.modpoly(2)[1, 1] == 40773375
    assert crunode.modpoly(2, Fraction(-1, 2), field="QQ").coefficients[2] == Fraction(-650977, 4)
    assert crunode.singular(2) == [(-3375, -3375, 2)]
    assert crunode.group([1, 0], field=101).invariants == [10, 10]
    assert crunode.endomorphisms("secp256k1").discriminant == -3
    assert crunode.path([1, 0], [1, 1], field=419) is None
    assert len(crunode.path([1, 0], field=419, exponents={3: 2, 5: -1}).chain) == 3
    assert "P-256" in crunode.curves()
    assert crunode.count([2, 3], field=101, format="gp").endswith("supersingular: false\n")


def test_binary_fields_and_huge_integers_keep_their_values():
    with pytest.warns(crunode.CrunodeWarning, match="bit string"):
        (phi,) = crunode.isogenies("[1,0,0,0,0x53]", 1, field="GF(2^8)", modulus="0x11b")
    assert phi.domain.a_invariants[4].coordinates == (1, 1, 0, 0, 1, 0, 1, 0)
    assert crunode.isogenies(phi.domain, 1) == [phi]
    huge = Fraction(-(7**9000), 3)
    assert crunode.isogenies([1, huge], 1, field="QQ")[0].domain.a_invariants[4] == huge


def test_a_graph_converts_to_networkx_and_shows_as_a_picture():
    graph = crunode.graph(degree=2, field="GF(11^2)", modulus="w^2+1", supersingular=True)
    converted = graph.to_networkx()
    assert sorted(converted.number_of_edges(a, b) for a in (0, 1) for b in (0, 1)) == [0, 1, 2, 3]
    assert "<svg" in graph._repr_svg_()


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"curve": [0, 0]}, crunode.InvalidInputError),
        ({"degree": 2**127 - 1}, crunode.TooLargeError),
        ({"degree": 6, "extend": True}, crunode.UnsupportedError),
        ({"degre": 2}, ValueError),
        ({"curve": [0.5, 1]}, TypeError),
    ],
)
def test_refusals_are_exceptions(options, error):
    with pytest.raises(error):
        crunode.isogenies(**{"curve": [2, 3], "field": 101, "degree": 2} | options)


def test_a_batch_keeps_its_order_and_a_failure_its_place():
    jobs = [
        {"job": "count", "curve": curve, "field": 101}
        for curve in ([2, 3], [0, 0], [0.5, 1], [1, 0])
    ]
    first, refused, mistyped, last = crunode.batch(jobs)
    assert (first, last) == (96, 100)
    assert (type(refused), type(mistyped)) == (crunode.InvalidInputError, TypeError)


def test_threads_get_their_own_answers():
    expected = [crunode.count([1, b], field=10007) for b in range(1, 60)]
    with ThreadPoolExecutor(8) as pool:
        assert (
            list(pool.map(lambda b: crunode.count([1, b], field=10007), range(1, 60))) == expected
        )


@pytest.mark.skipif(os.name != "posix", reason="needs fork")
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_child_has_its_own_jvm():
    parents = KEEPER.server().process.pid
    if (child := os.fork()) == 0:
        os._exit(0 if is_working() and KEEPER.server().process.pid != parents else 1)
    assert os.waitpid(child, 0)[1] == 0
    assert is_working() and KEEPER.server().process.pid == parents


class Terminal(io.StringIO):
    """Presses Ctrl-C once a progress bar shows."""

    def isatty(self):
        return True

    def write(self, text):
        if "[" in text:
            signal.raise_signal(signal.SIGINT)
        return super().write(text)


def test_ctrl_c_frees_the_only_thread_for_the_next_call(monkeypatch):
    crunode.configure(heap="2g", threads=1)
    jvm = KEEPER.server().process
    monkeypatch.setattr(sys, "stderr", Terminal())
    # A shell starts a background job with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        crunode.modpoly(293)
    assert is_working() and KEEPER.server().process is jvm
    crunode.configure()


def test_the_heap_can_be_set():
    crunode.configure(heap="64m")
    with pytest.raises(crunode.TooLargeError, match="heap"):
        crunode.modpoly(1009, curve="P-256")
    crunode.configure()


def test_a_dead_jvm_fails_its_job_and_is_replaced():
    threading.Timer(0.5, KEEPER.server().process.kill).start()
    with pytest.raises(crunode.InternalError, match="JVM ended"):
        crunode.count(**LONG)
    assert is_working()


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_the_jvm_ends_with_a_killed_python():
    code = "import crunode, os; crunode.curves(); "
    code += "print(crunode.KEEPER.server().process.pid, flush=True); os._exit(0)"
    status = f"/proc/{int(python(code).stdout)}/cmdline"
    for _ in range(600):
        try:
            with open(status) as file:
                if not file.read():
                    return
        except OSError:
            return
        time.sleep(0.1)
    pytest.fail("the JVM is still there")


def test_without_java_the_error_says_how_to_get_it(tmp_path):
    run = python("import crunode; crunode.curves()", JAVA_HOME=str(tmp_path))
    assert "JavaNotFoundError" in run.stderr and "install" in run.stderr

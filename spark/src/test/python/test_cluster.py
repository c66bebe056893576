"""Runs the jar through spark-submit, breaks the cluster, and compares with one machine."""

import gzip
import json
import re
import subprocess
from pathlib import Path

import pytest
from cluster import JAR, ROOT, running, wait_for

ODD_JOBS = """{"id": "broken", "job": "count", "curve": [1,
{"id": "named", "job": "isogenies", "curve": "secp256k1", "degree": 3}
# a comment
{
  "id": "long", "job": "graph", "field": 83,
  "supersingular": true, "degree": 2, "format": "svg"
}
{"id": "rational", "job": "isogenies", "field": "QQ", "curve": [1,0,1,4,-6], "degree": 6}
"""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with running(tmp_path_factory.mktemp("spark")) as started:
        yield started


def alone(*arguments, jobs=""):
    command = [ROOT / "crunode", *arguments]
    return subprocess.run(command, input=jobs, text=True, capture_output=True, check=False)


def counts(field, numbers):
    jobs = ({"job": "count", "id": b, "field": field, "curve": [-3, b]} for b in numbers)
    return "".join(json.dumps(job) + "\n" for job in jobs)


def test_a_batch_outlives_an_executor(cluster):
    jobs = counts("2^127-1", range(1, 200)) + ODD_JOBS + counts("1000003", range(3000))
    (cluster.folder / "jobs").write_text(jobs)
    driver = cluster.submit("batch", JAR, "batch", "jobs", "answers")
    wait_for(lambda: re.search(r"Finished task .*\(4/24\)", cluster.text("batch.err")), "tasks")
    cluster.kill_an_executor()
    expected = alone("batch", "-", jobs=jobs)
    assert driver.wait(300) == expected.returncode == 2
    assert "Lost executor" in cluster.text("batch.err")
    parts = sorted((cluster.folder / "answers").glob("part-*"))
    assert "".join(part.read_text() for part in parts) == expected.stdout


def test_parquet_the_sql_function_and_no_files(cluster):
    (cluster.folder / "in").mkdir()
    value, written = cluster.folder / "value", cluster.folder / "written"
    value.write_text("[2,3]")
    job = {"job": "count", "field": 101, "curve": [2, 3]}
    touching = [{"curve": f"@{value}"}, {"output": str(written)}, {"checkpoint": str(written)}]
    jobs = counts("2^61-1", range(3, 43))
    (cluster.folder / "in" / "a.gz").write_bytes(gzip.compress(jobs.encode("utf-16")))
    (cluster.folder / "in" / "b").write_text(json.dumps([job | more for more in touching]))
    assert cluster.submit("parquet", JAR, "batch", "in", "table", "--parquet").wait(300) == 2
    query = str(Path(__file__).with_name("query.py"))
    assert cluster.submit("query", "--jars", JAR, query, "table").wait(300) == 0
    searched, stored = json.loads(cluster.text("query.out").splitlines()[-1])
    assert searched == stored[:40] == alone("batch", "-", jobs=jobs).stdout.splitlines()
    assert ["cannot read or write files" in answer for answer in stored[40:]] == [True] * 3
    assert not written.exists()


def test_a_count_outlives_an_executor_and_its_driver(cluster):
    file = cluster.folder / "levels.json"
    curve = ("--field", "2^448-2^224-1", "--curve", "[-3,5]", "--format", "json")

    def levels():
        return json.loads(file.read_text())["levels"] if file.exists() else []

    driver = cluster.submit("killed", JAR, "count", *curve, "--checkpoint", file.name)
    wait_for(lambda: len(levels()) >= 12, "some levels")
    cluster.kill_an_executor()
    wait_for(lambda: "Lost executor" in cluster.text("killed.err") and len(levels()) >= 24, "more")
    assert driver.poll() is None
    driver.kill()
    driver.wait()
    before = levels()
    assert cluster.submit("resumed", JAR, "count", *curve, "--checkpoint", file.name).wait(300) == 0
    assert cluster.text("resumed.out") == alone("count", *curve).stdout
    new = [level for level in levels() if level not in before]
    assert len(new) + len(before) == len(levels()) == len({level[0] for level in levels()})
    assert 0 < cluster.text("resumed.err").count("Finished task") <= len(new) + 3
    other = cluster.submit("other", JAR, "count", "--curve", "P-256", "--checkpoint", file.name)
    assert other.wait(300) == 2
    assert "belongs to another curve" in cluster.text("other.err")

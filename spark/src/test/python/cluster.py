"""A standalone Spark master and its one-core workers, as processes on the loopback interface."""

import contextlib
import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import pyspark

ROOT = Path(__file__).resolve().parents[4]
JAR = str(ROOT / "spark" / "target" / "crunode-spark.jar")
HOME = Path(pyspark.__file__).parent
LOOPBACK = "127.0.0.1"


def wait_for(condition: Callable[[], object], what: str, seconds: float = 240) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(what)
        time.sleep(0.05)


def free_port() -> str:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return str(probe.getsockname()[1])


class Cluster:
    """Each process leads its own group, so that its children end with it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.port = free_port()
        self.url = f"spark://{LOOPBACK}:{self.port}"
        self.processes: list[subprocess.Popen[bytes]] = []
        self.workers: list[subprocess.Popen[bytes]] = []

    def start(self, name: str, *command: str) -> subprocess.Popen[bytes]:
        """Starts one of Spark's programs, with its output in name.out and name.err."""
        environment = os.environ | {
            "SPARK_HOME": str(HOME),
            "SPARK_LOCAL_IP": LOOPBACK,
            "SPARK_LOCAL_DIRS": str(self.folder),
            "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
        }
        with (
            (self.folder / f"{name}.out").open("w") as out,
            (self.folder / f"{name}.err").open("w") as err,
        ):
            process = subprocess.Popen(
                ["bash", str(HOME / "bin" / command[0]), *command[1:]],
                cwd=self.folder,
                env=environment,
                stdout=out,
                stderr=err,
                start_new_session=True,
            )
        self.processes.append(process)
        return process

    def text(self, name: str) -> str:
        return (self.folder / name).read_text()

    def open(self) -> None:
        daemon = "org.apache.spark.deploy."
        local = ("--host", LOOPBACK, "--webui-port", "0")
        self.start("master", "spark-class", daemon + "master.Master", *local, "--port", self.port)
        wait_for(lambda: "elected leader" in self.text("master.err"), "the master")
        for name in ("first", "second"):
            own = ("--cores", "1", "--memory", "3g", "--work-dir", str(self.folder / name))
            self.workers.append(
                self.start(name, "spark-class", daemon + "worker.Worker", *local, *own, self.url)
            )
        wait_for(lambda: self.text("master.err").count("Registering worker") >= 2, "the workers")

    def submit(self, name: str, *arguments: str, cores: int = 2) -> subprocess.Popen[bytes]:
        settings = {
            "spark.driver.host": LOOPBACK,
            "spark.ui.enabled": "false",
            "spark.cores.max": str(cores),
            "spark.executor.memory": "3g",
            "spark.scheduler.minRegisteredResourcesRatio": "1",
        }
        options = [word for item in settings.items() for word in ("--conf", "=".join(item))]
        return self.start(name, "spark-submit", "--master", self.url, *options, *arguments)

    def kill_an_executor(self) -> None:
        """A worker may have other children, left from the script that started it."""
        children = subprocess.check_output(
            ["pgrep", "-P", str(self.workers[0].pid), "-f", "ExecutorBackend"]
        )
        os.kill(int(children.split()[0]), signal.SIGKILL)

    def close(self) -> None:
        for process in self.processes:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


@contextlib.contextmanager
def running(folder: Path) -> Iterator[Cluster]:
    cluster = Cluster(folder)
    try:
        cluster.open()
        yield cluster
    finally:
        cluster.close()

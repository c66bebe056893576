"""Builds the Java archive with Maven, and puts it into the package."""

import shutil
import subprocess
import tarfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithJava(build_py):
    """Adds the archive's contents as the folder `home` of the package."""

    def run(self) -> None:
        super().run()
        root = Path(__file__).resolve().parent.parent
        maven = shutil.which("mvn")
        if maven is None or not (root / "pom.xml").exists():
            raise RuntimeError("building Crunode needs its whole repository, JDK 17 and Maven")
        goals = ["-pl", "cli", "-am", "package", "-Dmaven.test.skip", "-Dmaven.javadoc.skip"]
        subprocess.run([maven, "-q", "-B", *goals], cwd=root, check=True)
        name = f"crunode-{self.distribution.get_version()}"
        home = Path(self.build_lib, "crunode", "home")
        shutil.rmtree(home, ignore_errors=True)
        with tarfile.open(root / "cli" / "target" / f"{name}.tar.gz") as archive:
            for member in archive:
                inner = Path(member.name).relative_to(name)
                source = archive.extractfile(member)
                if source is not None and inner.parts[0] != "docs":
                    (home / inner).parent.mkdir(parents=True, exist_ok=True)
                    (home / inner).write_bytes(source.read())


setup(cmdclass={"build_py": BuildWithJava})

"""How to start Crunode's JVM, with no shell."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import JavaNotFoundError

GET_JAVA = (
    "Crunode needs Java 17 or later. Install it, as with `conda install -c conda-forge openjdk` "
    "or `apt install default-jre-headless`, or set JAVA_HOME"
)


def command(options: list[str]) -> list[str]:
    """Returns the command line that runs Crunode, with JAVA_OPTS and further JVM options."""
    java_home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(java_home, "bin") if java_home else None)
    if java is None:
        raise JavaNotFoundError(GET_JAVA)
    home = Path(__file__).parent / "home"
    own = shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name != "nt")
    names = ["JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]
    words = [word for name in names for word in os.environ.get(name, "").split()]
    chosen = any(word.startswith("-XX:+Use") and word.endswith("GC") for word in words)
    memory = [] if chosen else ["-XX:+UseSerialGC", "-Xmn32m", "-XX:MaxTenuringThreshold=0"]
    if os.path.exists("/sys/kernel/mm/transparent_hugepage/enabled"):
        memory.append("-XX:+UseTransparentHugePages")
    shared = f"@{home / 'bin' / 'jvm.options'}"
    return [java, shared, *memory, *own, *options, "-jar", str(home / "crunode-cli.jar")]


def main() -> int:
    """Runs the command line."""
    try:
        terminal = ["-Dcrunode.terminal=true"] if sys.stderr.isatty() else []
        arguments = command(terminal) + sys.argv[1:]
    except JavaNotFoundError as error:
        print(f"crunode: {error}", file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execv(arguments[0], arguments)
    try:
        return subprocess.call(arguments)
    except KeyboardInterrupt:
        return 130

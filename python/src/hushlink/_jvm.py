"""Starts the JVM on first use, and loads the engine into it."""

import ctypes
import gc
import os
import signal
import threading
from pathlib import Path
from typing import Any

import jpype
import jpype.config
import jpype.nio
from numpy.typing import NDArray

from hushlink._errors import HushlinkError
from hushlink._runtime import JAR, OLDEST_JAVA, find_runtime, java_options

# Debian keeps JPype's Java half apart from its Python half.
_DEBIAN_SUPPORT = Path("/usr/share/java/org.jpype.jar")

_lock = threading.Lock()
_loader: Any = None
forked = False


def engine_class(name: str) -> Any:
    """Returns a class of the engine, such as "cli.Embedded"."""
    global _loader
    refuse_fork()
    with _lock:
        if _loader is None:
            if not jpype.isJVMStarted():
                _start()
            _loader = _load()
    return jpype.JClass("org.hushlink." + name, loader=_loader)


def refuse_fork() -> None:
    """Raises an error in a process where a call into Java would hang."""
    if forked:
        raise HushlinkError(
            "this process was forked after Java had started, and Java does not survive a fork."
            ' Start workers with multiprocessing.get_context("spawn") (for a PyTorch DataLoader,'
            ' multiprocessing_context="spawn"), or pass the networks as one batch, which uses all'
            " cores"
        )


def byte_buffer(array: NDArray[Any]) -> Any:
    """Shows a contiguous array to Java. The caller keeps it alive for as long as Java uses it.

    Java's own hold on it would last until some later garbage collection.
    """
    memory = (ctypes.c_char * array.nbytes).from_address(array.ctypes.data)
    return jpype.nio.convertToDirectBuffer(memoryview(memory).cast("B"))


def _start() -> None:
    library = find_runtime().library
    options = [
        "-Xrs",  # Signals are Python's.
        f"-Xmn{16 * max(2, min(os.cpu_count() or 1, 64))}m",  # Memory use levels off early.
        "-Djava.awt.headless=true",
        "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
        "--enable-native-access=ALL-UNNAMED",
        *java_options(),
    ]
    if Path(jpype.__file__).is_relative_to("/usr/lib") and _DEBIAN_SUPPORT.is_file():
        jpype.addClassPath(_DEBIAN_SUPPORT)
    try:
        jpype.startJVM(str(library), *options, interrupt=False)
    except (OSError, RuntimeError) as error:
        raise HushlinkError(
            f"Java did not start ({error}). Check JAVA_OPTS, and that {library} is built for the"
            " same processor as Python"
        ) from None
    if threading.current_thread() is not threading.main_thread():
        # At exit the JVM would wait for the thread that started it, which is long gone by then.
        thread = jpype.JClass("java.lang.Thread")
        thread.detach()
        thread.attachAsDaemon()


def _load() -> Any:
    """Gives the engine a class loader of its own, so that it clashes with no other library."""
    system = jpype.JClass("java.lang.System")
    version = str(system.getProperty("java.specification.version"))
    if int(version.removeprefix("1.")) < OLDEST_JAVA:
        raise HushlinkError(
            f"Java {version} already runs in this process, but Hushlink needs {OLDEST_JAVA} or"
            " later. Point JAVA_HOME at a later one before that JVM starts"
        )
    if not JAR.is_file():
        raise HushlinkError(f"{JAR} is missing; install the package with pip, which builds it")
    # Unless it has -Xrs, a JVM takes Ctrl-C for itself, and JPype may then end the process.
    handler = signal.getsignal(signal.SIGINT)
    if handler is not None and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, handler)
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    jar = jpype.JClass("java.net.URI")(JAR.as_uri()).toURL()
    return jpype.JClass("java.net.URLClassLoader")([jar], parent)


def _after_fork() -> None:
    global forked, _lock
    _lock = threading.Lock()
    if jpype.isJVMStarted():
        forked = True
        # Both would wait for threads of the JVM that only the parent has.
        jpype.config.onexit = False
        gc.callbacks[:] = [
            hook for hook in gc.callbacks if getattr(hook, "__module__", None) != "_jpype"
        ]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)

"""Other programs, run so that the caller stays alive and can cancel, alone or side by side."""

import os
import re
import subprocess
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from ..errors import InputError
from ..threads import cores

Pulse = Callable[[], None]  # called often during long work; may raise `Cancelled`
Result = TypeVar("Result")
_POLL = 0.03  # seconds


@dataclass(frozen=True)
class Command:
    arguments: Sequence[str]
    folder: Path


# Yields each command that it needs, and is sent that program's output.
Job = Generator[Command, str, Result]


def no_pulse() -> None:
    """For callers that show no progress."""


class _Running:
    def __init__(self, command: Command, threads: int) -> None:
        self._log = command.folder / "output.log"
        with self._log.open("wb") as log:
            try:
                self.process = subprocess.Popen(
                    command.arguments,
                    cwd=command.folder,
                    stdout=log,
                    stderr=log,
                    env={"OMP_NUM_THREADS": str(threads)} | dict(os.environ),
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            except OSError as error:
                raise InputError(
                    f"Cannot start {command.arguments[0]}. Set its path in the FEM preferences."
                ) from error

    @property
    def output(self) -> str:
        return self._log.read_text(errors="replace")

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()


def side_by_side(jobs: Iterable[Job[Result]], pulse: Pulse = no_pulse) -> Iterator[Result]:
    """Each job's result as it ends, with a program on each core. They are all stopped if anything raises."""
    waiting = list(jobs)
    most = max(min(cores(), len(waiting)), 1)
    running: dict[Job[Result], _Running] = {}
    try:
        while waiting or running:
            pulse()
            ready = [job for job, program in running.items() if program.process.poll() is not None]
            ready += [waiting.pop(0) for _ in range(min(most - len(running), len(waiting)))]
            for job in ready:
                try:
                    command = job.send(running.pop(job).output) if job in running else next(job)
                except StopIteration as end:
                    yield end.value
                else:
                    running[job] = _Running(command, cores() // most)
            time.sleep(0 if ready else _POLL)
    finally:
        for program in running.values():
            program.stop()


def finished(job: Job[Result], pulse: Pulse = no_pulse) -> Result:
    (result,) = side_by_side([job], pulse)
    return result


def run_program(arguments: Sequence[str], folder: Path, pulse: Pulse = no_pulse) -> str:
    """Its output."""

    def job() -> Job[str]:
        return (yield Command(arguments, folder))

    return finished(job(), pulse)


def first_error(output: str) -> str:
    found = re.search(r"(\*ERROR|Error\s*:).*(\n.*)?", output)
    return " ".join(found[0].split()) if found else "it wrote nothing"

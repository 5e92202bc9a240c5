#!/usr/bin/env python3
"""Times an installed kanwu beside Debian's jieba, on the same text in the same run.

usage: benchmarks/speed.py KANWU SET.tsv [--large]

The text is the first column of SET.tsv. --large adds files of 10 and 100 MB, made by repeating it.
"""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

JIEBA = [
    "/usr/bin/python3",
    "-c",
    "import sys, jieba\njieba.setLogLevel(60)\nfor line in open(sys.argv[1], encoding='utf-8'): jieba.lcut(line)",
]
ESSAY_LENGTH = 400


def run(command: list[str], repeats: int) -> tuple[float, float, bytes]:
    """The median seconds from start to exit, the peak megabytes, and the output."""
    seconds, peak = [], 0.0
    for _ in range(repeats):
        with tempfile.TemporaryFile() as output:
            started = time.perf_counter()
            _, status, usage = os.wait4(subprocess.Popen(command, stdout=output).pid, 0)
            seconds.append(time.perf_counter() - started)
            if status != 0:
                raise SystemExit(f"failed: {' '.join(command)}")
            peak = max(peak, usage.ru_maxrss * 1024 / 1e6)
            output.seek(0)
            printed = output.read(1 << 22)
    return statistics.median(seconds), peak, printed


def measure(kanwu: str, text: str, folder: Path, large: bool) -> None:
    command = [kanwu, "check", "--exit-zero", "--effort", "fast"]

    def check(path: Path, threads: int, repeats: int = 3) -> tuple[float, float, bytes]:
        return run([*command, "--format", "json", "--threads", str(threads), str(path)], repeats)

    whole, essay, essays = folder / "whole.txt", folder / "essay.txt", folder / "essays"
    whole.write_text(text, encoding="utf-8")
    essay.write_text(text[:ESSAY_LENGTH], encoding="utf-8")
    essays.mkdir()
    for start in range(0, len(text), ESSAY_LENGTH):
        (essays / f"{start:07}.txt").write_text(text[start : start + ESSAY_LENGTH], encoding="utf-8")

    jieba_start = run([*JIEBA, str(essay)], 5)[0]
    jieba = len(text) / (run([*JIEBA, str(whole)], 3)[0] - jieba_start)
    print(f"jieba: {jieba:,.0f} characters a second, not counting its start of {jieba_start:.2f} s")
    start, memory, _ = run([*command, str(essay)], 9)
    print(f"one essay: {start:.3f} s, {start / jieba_start:.2f} x jieba's start; peak {memory:.0f} MB")
    for name, path in (("one file", whole), ("many files", essays)):
        (one, _, first), (two, _, second) = check(path, 1), check(path, 2)
        print(
            f"{name}: {len(text) / one:,.0f} characters a second with start-up, {len(text) / one / jieba:.2f} x jieba; "
            f"two threads {one / two:.2f} x one, output {'identical' if first == second else 'DIFFERENT'}"
        )
    for megabytes, threads in ((10, 1), (10, 2), (100, 2)) if large else ():
        with open(folder / "large.txt", "w", encoding="utf-8") as file:
            lines = text.splitlines(keepends=True)
            while file.tell() < megabytes * 1e6:
                file.writelines(lines[:500])
                lines = lines[500:] + lines[:500]
        seconds, memory, _ = check(folder / "large.txt", threads, 1)
        print(f"{megabytes} MB, --threads {threads}: {seconds:.1f} s; peak {memory:.0f} MB")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        raise SystemExit(__doc__)
    rows = Path(sys.argv[2]).read_text(encoding="utf-8").splitlines()
    with tempfile.TemporaryDirectory() as scratch:
        measure(sys.argv[1], "".join(row.split("\t")[0] + "\n" for row in rows), Path(scratch), "--large" in sys.argv)

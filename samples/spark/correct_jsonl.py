"""Corrects a field of JSON Lines on a Spark cluster, row for row. The workers need no .NET.

spark-submit correct_jsonl.py --archive kanwu-linux-x64.tar.gz --field text --effort deep INPUT OUTPUT
"""

import argparse
import contextlib
import itertools
import subprocess
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import IO

from pyspark import SparkContext, SparkFiles

# A row that shows neither script takes that of the latest row to show one, so a partition first rereads a few rows.
LEAD_IN_ROWS = 32


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("input", help="JSON Lines in UTF-8: a file, a folder or a pattern")
    parser.add_argument("output", help="a new folder, which gets a part for each partition")
    parser.add_argument("--archive", required=True, help="from scripts/package; deep effort needs its --reader")
    parser.add_argument("--field", required=True, action="append", help="the field to correct; may be repeated")
    parser.add_argument("--effort", choices=["fast", "deep"], default="fast")
    parser.add_argument("--mode", choices=["precise", "balanced", "thorough"], default="precise")
    parser.add_argument("--partitions", type=int, help="the least number of partitions")
    return parser.parse_args()


def feed(rows: Iterable[bytes], pipe: IO[bytes]) -> int:
    """Writes the rows and counts them. If kanwu ends early, its exit code tells why."""
    count = 0
    with contextlib.suppress(BrokenPipeError), pipe:
        for row in rows:
            pipe.write(row + b"\n")
            count += 1
    return count


def correct(rows: Iterable[bytes], arguments: list[str]) -> Iterator[bytes]:
    """Streams rows through one process, which opens the reader once."""
    command = [f"{SparkFiles.get('kanwu')}/kanwu", *arguments]
    with (
        tempfile.TemporaryFile() as errors,
        ThreadPoolExecutor(1) as feeder,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors) as kanwu,
    ):
        assert kanwu.stdin and kanwu.stdout
        sent = feeder.submit(feed, rows, kanwu.stdin)
        received = 0
        for line in kanwu.stdout:
            received += 1
            yield line.removesuffix(b"\n")
        if kanwu.wait() != 0:
            errors.seek(0)
            raise RuntimeError(f"kanwu ended with {kanwu.returncode}: {errors.read().decode(errors='replace')}")
        if received != sent.result():
            raise RuntimeError(f"kanwu gave {received} rows for {sent.result()}.")


def lead_ins(first_rows: list[bytes], tails: list[list[bytes]]) -> Iterator[list[bytes]]:
    """What each partition rereads. The input's first row leads, since a stream's first must have every field."""
    latest: deque[bytes] = deque(maxlen=LEAD_IN_ROWS)
    for tail in tails:
        yield [*first_rows, *latest] if latest else []
        latest.extend(tail)


def main() -> None:
    options = parse_options()
    arguments = ["fix", "--type=jsonl", "--encoding=utf-8", "--threads=1", "--no-config", "--no-cache"]
    arguments += [f"--effort={options.effort}", f"--mode={options.mode}"]
    arguments += [*(f"--field={field}" for field in options.field), "-"]

    with SparkContext(appName="kanwu") as spark:
        spark.addArchive(f"{options.archive}#kanwu")
        rows = spark.textFile(options.input, options.partitions, use_unicode=False)
        tails = rows.mapPartitions(lambda partition: [list(deque(partition, LEAD_IN_ROWS))]).collect()
        leads = spark.broadcast(list(lead_ins(rows.take(1), tails)))

        def correct_partition(index: int, partition: Iterable[bytes]) -> Iterator[bytes]:
            lead = leads.value[index]
            return itertools.islice(correct(itertools.chain(lead, partition), arguments), len(lead), None)

        rows.mapPartitionsWithIndex(correct_partition).saveAsTextFile(options.output)


if __name__ == "__main__":
    main()

"""Mutate the C example with universalmutator, and count the mutants that the default cases kill.

    python tests/stress/mutants.py FOLDER

Mutants are arbitrary C. They run inside FOLDER, one at a time, under caps on time, memory and file
size. The verdicts are kept there, so a second run tries only those that survived the first.
"""

import hashlib
import json
import subprocess
import sys
from collections import Counter
from contextlib import chdir
from difflib import ndiff
from itertools import groupby
from pathlib import Path
from random import Random

from dyckmatrix.conformance.cases.plans import PLANS
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.conformance.run.mixing import mixed_sequence
from dyckmatrix.conformance.run.process import Program

SOURCE = Path(__file__).resolve().parents[2] / "docs/examples/bijection.c"
CAPS = ["prlimit", f"--as={256 << 20}", "--fsize=0", "--core=0"]
SECONDS = 10  # This limits the wait for one reply, and the CPU time for one batch.
SECONDS_FOR_SAMPLE = 1


def batches():
    """List the default run's batches, with a cheap sample first, since most mutants die at once."""
    plan = PLANS["standard"]
    cases = suite((), plan, 0)
    of_ops = [list(of_op) for _, of_op in groupby(cases, lambda case: case.op)]
    sample = [case for case in cases[::37] if case.size < 500]
    return [sample, mixed_sequence(cases, plan.mixed_requests, Random(0)), *of_ops]


def compiled(source):
    """Compile to ./program, and return its digest, or None if the source does not compile."""
    flags = ["-std=c11", "-O1", "-w", "-s", "-pipe", "-Wl,--build-id=none", "-o", "program"]
    done = subprocess.run(
        ["cc", *flags, "-xc", "-"], input=source, capture_output=True, check=False
    )
    return None if done.returncode else hashlib.sha256(Path("program").read_bytes()).hexdigest()


def verdict(every_batch):
    """Return the outcome of the first case that ./program fails, or else "survived"."""
    for number, batch in enumerate(every_batch):
        cpu_seconds = SECONDS if number else SECONDS_FOR_SAMPLE
        results, fault = Program([*CAPS, f"--cpu={cpu_seconds}", "./program"], SECONDS).ask(batch)
        for result in results:
            if result.outcome != "passed":
                return result.outcome
        if fault:
            return fault.outcome
    return "survived"


def main():
    original, every, kept = SOURCE.read_bytes(), batches(), Path("verdicts.json")
    seen = {compiled(original)}
    if (found := verdict(every)) != "survived":
        sys.exit(f"the example itself fails: {found}")
    if not kept.exists():
        Path("mutants").mkdir(exist_ok=True)
        Path(SOURCE.name).write_bytes(original)
        mutate = ["mutate", SOURCE.name, "--noCheck", "--mutantDir", "mutants"]
        subprocess.run(mutate, check=True, stdout=subprocess.DEVNULL)
    verdicts = json.loads(kept.read_text()) if kept.exists() else {}
    for path in sorted(Path("mutants").iterdir()):
        if verdicts.get(path.name, "survived") != "survived":
            continue
        digest = compiled(source := path.read_bytes())
        if digest is None:
            verdicts[path.name] = "not C"
        elif digest in seen:
            verdicts[path.name] = "same"
        else:
            verdicts[path.name] = verdict(every)
        seen.add(digest)
        kept.write_text(json.dumps(verdicts))
        if verdicts[path.name] == "survived":
            lines = ndiff(original.decode().splitlines(), source.decode().splitlines())
            print(path.name, *(line for line in lines if line[0] in "+-"), sep="\n", flush=True)
    counts = Counter(verdicts.values())
    distinct = counts.total() - counts["not C"] - counts["same"]
    print(dict(counts), f"killed {distinct - counts['survived']:,} of {distinct:,}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(exist_ok=True)
    with chdir(sys.argv[1]):
        main()

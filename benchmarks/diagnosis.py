"""Students with several errors, and errors that nobody named, as the tables of docs/marking.md.

python benchmarks/diagnosis.py [--variants 200] [--students 3]
"""

import argparse
from collections import Counter

from grader import Catalogue
from grader.trial import several_errors, unforeseen


def row(*cells):
    print("| " + " | ".join(cells).replace("%", " %").replace("  ", " ") + " |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", type=int, default=200)
    parser.add_argument("--students", type=int, default=3, help="for each variant")
    options, catalogue = parser.parse_args(), Catalogue()
    seeds = range(options.variants)
    tallies = {x: several_errors.measure(catalogue[x], seeds, options.students) for x in catalogue}
    total = sum(tallies.values(), several_errors.Tally())
    print(f"| Of {total.sheets:,} sheets | Target | grader | Worst task |\n|---|--:|--:|--:|")
    for what, most in several_errors.TARGETS.items():
        worst, id = max((x.share(what), id) for id, x in tallies.items())
        row(what, f"≤ {most:.1%}", f"{total.share(what):.2%}", f"{worst:.1%} ({id})")

    counts = sum((unforeseen.measure(catalogue[id], seeds) for id in catalogue), Counter())
    kinds = [x.__name__ for x in unforeseen.KINDS]
    for kind, result in list(counts):
        counts["all", result] += counts[kind, result] * (kind in kinds)
    print("\n| Error | Made | Right | Alike | Other | None |\n|---|--:|--:|--:|--:|--:|")
    for kind in (*kinds, "all", *unforeseen.RANDOM):
        made = counts[kind, "made"]
        shares = (f"{counts[kind, x] / made:.1%}" for x in ("right", "alike", "other", "none"))
        row(kind.replace("_", " "), f"{made:,}", *shares)


if __name__ == "__main__":
    main()

"""How drawn diagrams are marked, on PyNite's forces: python -m benchmarks.diagrams [VARIANTS]"""

import sys
from collections import defaultdict
from statistics import mean

from tests.exams.drawn_diagrams import MODELS, trial

TITLES = ("earn full points", "cost points and are named", "share of the points earned")


def main(count: int) -> None:
    tables: list[dict[str, dict[str, list[float]]]] = [defaultdict(dict) for _ in TITLES]
    for id in MODELS:
        for seed in range(1, count + 1):
            sound, named, guessed = trial(id, seed)
            found = {kind: share == 1 for kind, share in sound.items()}, named, guessed
            for table, figures in zip(tables, found, strict=True):
                for kind, figure in figures.items():
                    table[kind].setdefault(id, []).append(figure)
    print(f"{count} variants of each frame".ljust(30), *(f"{id[6:16]:>10}" for id in MODELS))
    for title, table in zip(TITLES, tables, strict=True):
        print(title)
        for kind, row in table.items():
            cells = (f"{mean(row[id]):10.1%}" if id in row else f"{'–':>10}" for id in MODELS)
            print(f"  {kind:28}", *cells)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)

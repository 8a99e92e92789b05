"""Check the kept routes with nothing but Python: `python benchmarks/verify_records.py TSPLIB_FOLDER`."""

import json
import math
import sys
from itertools import pairwise
from pathlib import Path


def verify(path: Path, tsplib: Path) -> bool:
    record = json.loads(path.read_text())
    lines = (tsplib / f"{record['instance']}.tsp").read_text().split("NODE_COORD_SECTION")[1].splitlines()
    places = {int(words[0]): (float(words[1]), float(words[2])) for words in map(str.split, lines) if len(words) == 3}
    routes = record["routes"]
    longest = max(sum(math.dist(places[a], places[b]) for a, b in pairwise(route)) for route in routes)
    good = (
        len(routes) == int(path.stem.rpartition("-m")[2])
        and all(route[0] == route[-1] == 1 and len(route) > 2 for route in routes)
        and sorted([1, *(stop for route in routes for stop in route[1:-1])]) == sorted(places)
        and math.isclose(longest, record["longest"])
        and longest < record["published"]
    )
    print(f"{path.stem}: {longest:.2f} against {record['published']:.2f}: {'verified' if good else 'WRONG'}")
    return good


if __name__ == "__main__":
    verdicts = [verify(path, Path(sys.argv[1])) for path in sorted(Path(__file__).with_name("records").glob("*.json"))]
    sys.exit(0 if verdicts and all(verdicts) else 1)

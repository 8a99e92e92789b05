"""Run cases such as `rat783:10` for minutes, and keep the routes of any that beat a record."""

import argparse
import json
from pathlib import Path

from benchmarks import common

KEPT = Path(__file__).parent / "records"


def attempt(case: common.Case, seconds: float, seed: int) -> list[object]:
    plan = common.solve(case.name, salesmen=case.salesmen, time_limit=seconds, seed=seed).plan
    path = KEPT / f"{case.name}-m{case.salesmen}.json"
    if plan.longest < (json.loads(path.read_text())["longest"] if path.exists() else case.longest - 0.01):
        routes = [list(map(int, route)) for route in plan.routes]
        record = {"instance": case.name, "published": case.longest, "longest": plan.longest, "routes": routes}
        KEPT.mkdir(exist_ok=True)
        path.write_text(json.dumps(record, separators=(",", ":")) + "\n")
    return [case, case.longest, plan.longest, case.gap("longest", plan.longest)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", help="default: all above 700 stops whose record is not at its lower bound")
    parser.add_argument("--seconds", type=float, default=180)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    chosen = common.named_cases(arguments.cases) or [c for c in common.cases() if c.stops > 700 and c.longest > c.bound]
    rows = (attempt(case, arguments.seconds, arguments.seed) for case in chosen)
    common.table(f"Longest route, {arguments.seconds:g} s", ["case", "published", "ours", "gap"], rows)

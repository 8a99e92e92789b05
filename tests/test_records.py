"""The routes that the benchmarks claim as records are valid and beat the published values."""

import csv
import json
from pathlib import Path

from benchmarks import verify_records

KEPT = sorted(Path(verify_records.__file__).with_name("records").glob("*.json"))


def test_each_kept_record_is_verified(data):
    rows = csv.DictReader((data / "records.csv").read_text().splitlines())
    published = {f"{row['instance']}-m{row['salesmen']}": float(row["longest"]) for row in rows}
    assert KEPT
    for path in KEPT:
        assert json.loads(path.read_text())["published"] == published[path.stem]
        assert verify_records.verify(path, data / "tsplib")


def test_a_route_with_a_stop_missing_is_not(data, tmp_path):
    record = json.loads(KEPT[0].read_text())
    del record["routes"][0][1]
    (tmp_path / KEPT[0].name).write_text(json.dumps(record))
    assert not verify_records.verify(tmp_path / KEPT[0].name, data / "tsplib")

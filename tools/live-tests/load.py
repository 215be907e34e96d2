"""Sends good and bad requests from several clients at once, and checks every answer. Exits with 1 if any is wrong."""

import argparse
import random
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import features
import reference
import server
import wps

LINES = reference.lines()
FORMATS = [wps.GEOJSON, wps.GML2, wps.GML3, wps.CSV, wps.SHAPEFILE]


def is_right(line: reference.Line, result: features.Feature) -> bool:
    return (abs(result.number("distance") - line.distance) <= reference.METRES
            and abs(result.number("lat2") - line.lat2) <= reference.DEGREES)


def direct_by_kvp(chance: random.Random) -> bool:
    line = chance.choice(LINES)
    return is_right(line, *features.read(wps.execute_kvp("Direct", **line.course())))


def trace_by_xml(chance: random.Random) -> bool:
    line = chance.choice(LINES)
    return is_right(line, *features.run("Trace", chance.choice(FORMATS), **line.ends()))


def layer(chance: random.Random) -> bool:
    lines = chance.sample(LINES, 20)
    rows = features.table("lon1,lat1,lon2,lat2", [line[:4] for line in lines])
    results = features.run("TraceFeatures", chance.choice(FORMATS), features=rows)
    return len(results) == len(lines) and all(map(is_right, lines, results))


def asynchronous(chance: random.Random) -> bool:
    line = chance.choice(LINES)
    job = wps.Job("Inverse", **line.ends())
    try:
        return is_right(line, *features.read(job.result()))
    finally:
        job.dismiss()


def is_refused(words: str, process: str, inputs: dict[str, object]) -> bool:
    try:
        wps.execute(process, wps.GEOJSON, **inputs)
    except wps.Refusal as refusal:
        return words in str(refusal)
    return False


def bad_row(chance: random.Random) -> bool:
    good = [line[:4] for line in chance.sample(LINES, chance.randrange(20))]
    rows = features.table("lon1,lat1,lon2,lat2", [*good, (0, 0, 0, 95)])
    return is_refused(f"row {len(good) + 1}: column lat2", "InverseFeatures", {"features": rows})


def bad_number(chance: random.Random) -> bool:
    latitude = chance.randrange(91, 10_000)
    return is_refused(str(latitude), "Direct", {**chance.choice(LINES).course(), "lat1": latitude})


def past_a_limit(chance: random.Random) -> bool:
    return is_refused("GEODESIC_MAX_", "Trace", {**chance.choice(LINES).ends(), "max_segment_length": "1e-9"})


REQUESTS = [direct_by_kvp, trace_by_xml, layer, asynchronous, bad_row, bad_number, past_a_limit]


def client(seed: int, deadline: float) -> Counter[tuple[str, str]]:
    chance = random.Random(seed)
    outcomes: Counter[tuple[str, str]] = Counter()
    while time.monotonic() < deadline:
        request = chance.choice(REQUESTS)
        try:
            outcome = "right" if request(chance) else "wrong"
        except Exception as error:  # Any failure is a finding, and must not stop the other requests.
            outcome = repr(error)[:200]
        outcomes[request.__name__, outcome] += 1
    return outcomes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=8)
    parser.add_argument("--seconds", type=float, default=60)
    options = parser.parse_args()
    if not server.URL:
        parser.error(server.NO_SERVER)
    deadline = time.monotonic() + options.seconds
    outcomes: Counter[tuple[str, str]] = Counter()
    with ThreadPoolExecutor(options.clients) as pool:
        for counts in pool.map(client, range(options.clients), [deadline] * options.clients):
            outcomes += counts
    for (name, outcome), count in sorted(outcomes.items()):
        print(f"{count:7} {name}: {outcome}")
    wrong = sum(count for (_, outcome), count in outcomes.items() if outcome != "right")
    print(f"{outcomes.total():7} requests, {wrong} wrong")
    sys.exit(1 if wrong else 0)


if __name__ == "__main__":
    main()

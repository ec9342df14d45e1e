"""Write examples/village: a simulated survey of an invented village in the Swiss grid (EPSG:2056).

It uses none of the plugin's code, so its truth can test the plugin. Places are north + i east.
"""

from __future__ import annotations

import cmath
import csv
import json
import math
import random
from collections.abc import Iterable
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "village"
ORIGIN, RADIUS, GON = complex(1_188_400, 2_571_300), 6_378_800.0, math.pi / 200
FRONTS = (0, 38, 71, 112, 146, 185, 221, 262)  # metres along the street
DICE = random.Random(20)


def place(along: float, left: float) -> complex:
    """The street bends gently to the north."""
    return ORIGIN + 1j * (520 - left) * cmath.exp(-1j * (along / 520 + 0.05)) * cmath.exp(0.5j * math.pi) + 520


def lay_out() -> dict[str, complex]:
    points = {"FP1": place(-55, 62), "FP2": place(-48, -66), "FP3": place(318, -58), "FP4": place(322, 70)}
    points |= {f"S{n + 1}": place(along, DICE.uniform(-2, 2)) for n, along in enumerate((-14, 54, 129, 203, 279))}
    points |= {f"S{n + 6}": place(along, -58 + DICE.uniform(-3, 3)) for n, along in enumerate((30, 130, 232))}
    points |= {"S9": place(-12, 52), "S10": place(128, 50), "S11": place(280, 53)}
    for row, left in ((100, 42), (200, 4.5), (300, -4.5), (400, -41)):
        for n, along in enumerate(FRONTS):
            rough = abs(left) > 10
            points[str(row + n + 1)] = place(along + DICE.uniform(-3, 3) * rough, left + DICE.uniform(-3, 3) * rough)
    first, last = points["402"], points["404"]
    points["403"] = first + 0.46 * (last - first)  # the deed puts it on the straight line
    return points


TRUTH = lay_out()
HEIGHTS = {name: 452 + 0.03 * (spot - ORIGIN).real + 0.008 * (spot - ORIGIN).imag for name, spot in TRUTH.items()}
SIGHTS = {
    "S1": "FP1 FP2 S2 S9 201 202 301 302 401",
    "S2": "S1 S3 S6 201 202 203 301 302 303",
    "S3": "S2 S4 S7 S10 203 204 205 206 303 304 305",
    "S4": "S3 S5 S8 204 205 207 304 305 306 307",
    "S5": "S4 FP3 FP4 S11 206 207 208 306 307 308 408",
    "S6": "FP2 S2 S7 401 402 403",
    "S7": "S6 S3 S8 402 403 404 405 406",
    "S8": "S7 S4 FP3 404 405 406 407 408",
    "S9": "FP1 S1 S10",
    "S10": "S9 S3 S11",
    "S11": "S10 S5 FP4",
}


def ground(first: str, second: str, spots: dict[str, complex]) -> float:
    """The grid's scale grows with the distance from Bern's parallel, and the ground lies above the ellipsoid."""
    scale = 1 + (spots[first].real - 1_200_000) ** 2 / (2 * RADIUS**2)
    return abs(spots[second] - spots[first]) / scale * (1 + HEIGHTS[first] / RADIUS)


def polar_rows(sights: dict[str, str], spots: dict[str, complex]) -> Iterable[list]:
    for station, targets in sights.items():
        zero = DICE.uniform(0, 400)
        for target in targets.split():
            length, centring = ground(station, target, spots), 1.0 if target[0] in "SF" else 3.0
            angular, linear = round(math.hypot(0.8, centring / length / GON), 1), round(math.hypot(2, centring), 1)
            reading = cmath.phase(spots[target] - spots[station]) / GON - zero + DICE.gauss(0, angular / 1000)
            yield ["direction", station, target, "", f"{reading % 400:.4f}", angular, ""]
            yield ["distance", station, target, "", f"{length + DICE.gauss(0, linear / 1000):.3f}", linear, ""]


def tape_rows() -> Iterable[list]:
    for start, end, names in (("S9", "S10", "101 102 103 104"), ("S10", "S11", "105 106 107 108")):
        chord = TRUTH[end] - TRUTH[start]
        for name in (*names.split(), end):
            foot = (TRUTH[name] - TRUTH[start]) / chord * ground(start, end, TRUTH)
            yield ["chainage", start, name, end, f"{foot.real + DICE.gauss(0, 0.008):.3f}", 8, ""]
            if name != end:
                yield ["offset", start, name, end, f"{foot.imag + DICE.gauss(0, 0.008):.3f}", 8, ""]
    ties = (
        [(100 + n, 101 + n) for n in range(1, 8)]
        + [(100 + n, 200 + n) for n in range(1, 9)]
        + [(407, 408), (208, 308), (307, 407), (207, 208), (307, 308)]
    )
    for first, second in ((str(one), str(other)) for one, other in ties):
        yield ["distance", first, second, "", f"{ground(first, second, TRUTH) + DICE.gauss(0, 0.008):.3f}", 8, ""]
    yield ["offset", "402", "403", "404", "0", "", "exact"]
    yield ["distance", "101", "401", "", "", "", "derived"]


def field_file() -> Iterable[str]:
    """The total-station part once more, in both faces, as Leica GSI-16."""
    count = 0

    def word(head: str, value: object) -> str:
        return f"{head}+{value!s:0>16}"

    for station, targets in SIGHTS.items():
        zero, instrument = DICE.uniform(0, 400), round(DICE.uniform(1.5, 1.7), 3)
        yield "*" + " ".join(
            [word(f"41{(count := count + 1):04}", 2), word("42....", station), word("43....", round(instrument * 1000))]
        )
        for face, order in enumerate((targets.split(), targets.split()[::-1])):
            for target in order:
                level, rise = ground(station, target, TRUTH), HEIGHTS[target] + 1.3 - HEIGHTS[station] - instrument
                noise = math.hypot(0.0012, 0.0012 / level / GON)
                direction = (
                    cmath.phase(TRUTH[target] - TRUTH[station]) / GON - zero + DICE.gauss(0, noise) + 200.002 * face
                )
                zenith = (math.atan2(level, rise) + 0.87 * level / 2 / RADIUS) / GON + DICE.gauss(0, noise * 1.3)
                slope = math.hypot(level, rise) + DICE.gauss(0, 0.0025)
                angles = [
                    word(head, round(value % 400 * 1e5))
                    for head, value in (("21.322", direction), ("22.322", 400 - zenith if face else zenith))
                ]
                yield "*" + " ".join(
                    [
                        word(f"11{(count := count + 1):04}", target),
                        *angles,
                        word("31..00", round(slope * 1000)),
                        word("87..10", 1300),
                    ]
                )


def parcels(given: dict[str, complex]) -> dict:
    rings = [[row + n, row + n + 1, row + n + 101, row + n + 100][::-1] for row in (100, 300) for n in range(1, 8)]
    rings.append([*range(301, 309), *range(208, 200, -1)])
    features = []
    for number, ring in enumerate(rings, 11):
        true = [TRUTH[str(corner)] - ORIGIN for corner in ring]
        area = abs(sum((one.conjugate() * other).imag for one, other in zip(true, true[1:] + true[:1]))) / 2
        outline = [[given[str(corner)].imag, given[str(corner)].real] for corner in (*ring, ring[0])]
        properties = {"id": str(number), "registered": round(area) + 9 * (number == 20)}  # one old area is wrong
        features.append(
            {"type": "Feature", "properties": properties, "geometry": {"type": "Polygon", "coordinates": [outline]}}
        )
    return {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2056"}},
        "features": features,
    }


def write(name: str, header: str, rows: Iterable[list]) -> None:
    with open(FOLDER / name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def main() -> None:
    def row(name: str, spot: complex, digits: int) -> list:
        return [name, f"{spot.imag:.{digits}f}", f"{spot.real:.{digits}f}", f"{HEIGHTS[name]:.{digits}f}"]

    old = {
        name: spot + complex(DICE.gauss(0, 0.025), DICE.gauss(0, 0.025))
        for name, spot in TRUTH.items()
        if name.isdigit()
    }
    old = {name: complex(round(spot.real, 2), round(spot.imag, 2)) for name, spot in old.items()}
    control = [row(name, TRUTH[name], 3) + ["fixed"] for name in TRUTH if name.startswith("FP")]
    stations = [[name, "", "", "", "new"] for name in SIGHTS]
    write("control.csv", "id east north height role", control)
    write(
        "points.csv",
        "id east north height role",
        [*control, *stations, *(row(name, spot, 2)[:3] + ["", "new"] for name, spot in old.items())],
    )
    header = "id type station target reference value sd use"
    rows = [[f"o{number}", *cells] for number, cells in enumerate([*polar_rows(SIGHTS, TRUTH), *tape_rows()], 1)]
    write("observations.csv", header, rows)
    wrong = next(cells for cells in rows if cells[1:4] == ["distance", "S3", "S4"])
    wrong[5] = wrong[5][:3] + wrong[5][4] + wrong[5][3] + wrong[5][5:]
    write("observations_with_blunder.csv", header, rows)
    wrong = next(cells for cells in rows if cells[1:4] == ["direction", "S1", "S9"])
    wrong[5] = f"{float(wrong[5]) + 0.0437:.4f}"  # the prism stood beside the mark
    write("observations_with_two_blunders.csv", header, rows)
    (FOLDER / "field.gsi").write_text("\n".join(field_file()) + "\n")
    (FOLDER / "parcels.geojson").write_text(
        json.dumps(parcels(old)).replace('{"type": "Feature",', '\n{"type": "Feature",') + "\n"
    )
    spots = TRUTH | {
        "F1": place(128, -24),
        "501": place(121, -14),
        "502": place(136, -14),
        "503": place(136, -32),
        "504": place(121, -32),
    }
    HEIGHTS.update(dict.fromkeys(set(spots) - set(TRUTH), 452.0))
    second = polar_rows({"F1": "S3 S7 404 305 501 502 503 504", "S3": "S4 F1 501 502", "S7": "S6 F1 503 504"}, spots)
    write("second_survey.csv", header, ([f"n{number}", *cells] for number, cells in enumerate(second, 1)))
    write("truth.csv", "id east north height", (row(name, spot, 4) for name, spot in spots.items()))


if __name__ == "__main__":
    main()

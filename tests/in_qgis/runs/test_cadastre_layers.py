import math

import pytest
from qgis.core import QgsGeometry

from support.files import VILLAGE, rows_of, truth, write
from support.qgis_tools import REDUCED, TABLES, by_id, memory_layer, rows, run


def test_measurement_lines_on_adjusted_stations(village, tmp_path):
    points = [["id", "east", "north", "role"], *([name, *truth()[name][:2], "fixed"] for name in ("S9", "S10", "S11"))]
    found = run("measurementlines", POINTS=write(tmp_path / "p.csv", points), OBSERVATIONS=TABLES["OBSERVATIONS"])
    line, point = by_id(found["OUTPUT_LINES"])["S9-S10"], by_id(found["OUTPUT_POINTS"])["103"]
    assert (
        line["computed"] == pytest.approx(math.dist(truth()["S9"][:2], truth()["S10"][:2]))
        and line["passed"] is True
        and line["decimals"] == 5
    )
    assert line["v"] == pytest.approx(line["v_check"], abs=0.01) and (point["east"], point["north"]) == pytest.approx(
        truth()["103"][:2], abs=0.03
    )
    assert (
        run(
            "measurementlines",
            POINTS=village["OUTPUT_POINTS"],
            OBSERVATIONS=TABLES["OBSERVATIONS"],
            TOLERANCE_A=0,
            TOLERANCE_B=0,
            TOLERANCE_C=0,
        )["FAILED_COUNT"]
        == 2
    )


def test_the_villages_parcels():
    found = run("adjustparcels", **REDUCED, PARCELS=VILLAGE / "parcels.geojson", AREA_FIELD="registered")
    parcels = by_id(found["OUTPUT_PARCELS"])
    assert [name for name, row in parcels.items() if row["differs"]] == ["20"] and found["UNMATCHED_COUNT"] == 0
    whole = QgsGeometry.unaryUnion([row["geometry"] for row in parcels.values()])
    assert len(whole.asPolygon()) == 1 and whole.area() == pytest.approx(
        sum(row["area"] for row in parcels.values()), abs=0.01
    )
    sides = rows(found["OUTPUT_BOUNDARIES"])
    assert len(sides) == 46 and all(
        abs(row["length"] - math.dist(*(truth()[row[end]][:2] for end in ("station", "target"))))
        < 4e-3 * row["sd_length"]
        for row in sides
    )


def test_arcs_holes_junctions_and_unmatched_vertices():
    given = {row[0]: f"{row[1]} {row[2]}" for row in rows_of(TABLES["POINTS"])[1:]}
    middle = " ".join(
        str((float(one) + float(other)) / 2) for one, other in zip(given["201"].split(), given["203"].split())
    )
    shapes = [
        ("CurvePolygon (CompoundCurve (CircularString ({101}, {102}, {103}), ({103}, {203}, {201}, {101})))", "arc"),
        ("CurvePolygon (({FP1}, {FP2}, {FP3}, {FP4}, {FP1}), ({304}, {305}, {405}, {304}))", "hole"),
        ("CurvePolygon (({201}, " + middle + ", {302}, {201}))", "loose"),
    ]
    for name, place in given.items():
        shapes = [(text.replace("{" + name + "}", place), label) for text, label in shapes]
    found = run("adjustparcels", **REDUCED, PARCELS=memory_layer("CurvePolygon", ["id:string"], shapes))
    parcels = by_id(found["OUTPUT_PARCELS"])
    for row in parcels.values():  # QGIS's own area of arcs loses digits this far from the origin
        assert row["area"] == pytest.approx(row["geometry"].constGet().segmentize(1e-4).area(), abs=0.01)
    assert (
        "CircularString" in parcels["arc"]["geometry"].asWkt()
        and 0.05 < parcels["arc"]["sd_area"] < 1
        and 0 < parcels["hole"]["sd_area"] < 0.2
    )
    assert (parcels["loose"]["sd_area"], parcels["loose"]["unmatched"]) == (None, 1) and "no sd_area: loose" in found[
        "warnings"
    ]
    assert parcels["loose"]["geometry"].intersection(parcels["arc"]["geometry"]).area() < 1e-4
    assert all(
        row["length"] == pytest.approx(row["geometry"].length(), abs=1e-3) for row in rows(found["OUTPUT_BOUNDARIES"])
    )


def test_a_boundary_point_on_a_neighbours_side_is_added_to_it(tmp_path):
    places = {"A": (0, 0), "B": (100, 0), "C": (50, 40), "D": (50, -40), "M": (50, 0)}
    points = [
        ["id", "east", "north", "role"],
        *([name, 2_600_000 + x, 1_200_000 + y, "new" if name == "M" else "fixed"] for name, (x, y) in places.items()),
    ]
    table = [["type", "station", "target", "value"], ["distance", "A", "M", 50], ["distance", "C", "M", 39.9]]

    def polygon(names):
        return "PolygonZ ((" + ", ".join(
            f"{2_600_000 + places[name][0]} {1_200_000 + places[name][1]} {places[name][0]}" for name in names
        ) + "))", names

    layer = memory_layer("PolygonZ", ["id:string"], [polygon("ABCA"), polygon("AMDA"), polygon("MBDM")])
    parcel = by_id(
        run(
            "adjustparcels",
            POINTS=write(tmp_path / "p.csv", points),
            OBSERVATIONS=write(tmp_path / "o.csv", table),
            PARCELS=layer,
        )["OUTPUT_PARCELS"]
    )["ABCA"]
    assert (parcel["area_old"], parcel["area"], parcel["geometry"].vertexAt(1).z()) == pytest.approx((2000, 1995, 50))

"""Tables typed from a field book give the truth, or a warning that names what was assumed."""

import math

import pytest

from cadastral_adjustment import adjust, read_network

# P lies 30 m east, 40 m north and 50 m above S; the instrument is 1.6 m high and the prism 1.3 m.
POINTS = "id,east,north,height,role\nS,0,0,100,fixed\nA,0,100,100,fixed\nB,100,0,100,fixed\n"
TO_A = (0.0, 100 + math.atan(0.3 / 100) * 200 / math.pi, math.hypot(100, 0.3))
TO_P = (math.atan2(30, 40) * 200 / math.pi, math.atan2(50, 49.7) * 200 / math.pi, math.hypot(50, 49.7))


def adjusted(folder, observations, points=POINTS):
    (folder / "p.csv").write_text(points)
    (folder / "o.csv").write_text(observations)
    return adjust(read_network(folder / "p.csv", folder / "o.csv"))


def pointings(header, *rows):
    return "\n".join([f"station,target,Hz,V,slope_distance,{header}", *(",".join(map(str, row)) for row in rows)])


def assert_true_place(result):
    assert result.points.coordinates[-1] == pytest.approx([30, 40, 150], abs=1e-6)


@pytest.mark.parametrize("header", ["hi,prism_height", "Inst Ht,Rod Ht", "Instrumentenhöhe,Prismenhöhe"])
def test_common_names_of_heights(tmp_path, header):
    result = adjusted(tmp_path, pointings(header, ("S", "A", *TO_A, 1.6, 1.3), ("S", "P", *TO_P, 1.6, 1.3)))
    assert_true_place(result)
    assert not result.warnings


def test_the_instrument_height_of_the_first_pointing_serves_the_setup(tmp_path):
    assert_true_place(adjusted(tmp_path, pointings("hi,ht", ("S", "A", *TO_A, 1.6, 1.3), ("S", "P", *TO_P, "", 1.3))))


@pytest.mark.parametrize(
    ("header", "first", "second", "warning"),
    [
        (
            "i,t",
            (1.6, 1.3),
            (1.6, 1.3),
            "no column for the instrument height, so it was taken as 0. If it is among i, t",
        ),
        ("hi,remark", (1.6, "a"), (1.6, "b"), "no column for the target height"),
        ("hi,ht", (1.6, 1.3), (1.6, ""), "the target height is empty, and was taken as 0, in lines 3"),
        ("hi,ht", ("", 1.3), (1.6, 1.3), "the instrument height is empty, and was taken as 0, in lines 2"),
        ("code,temperature", (1, 23.5), (2, 24.5), None),
    ],
)
def test_a_height_that_was_taken_as_zero_is_named(tmp_path, header, first, second, warning):
    said = " ".join(
        adjusted(tmp_path, pointings(header, ("S", "A", *TO_A, *first), ("S", "P", *TO_P, *second))).warnings
    )
    assert warning in said if warning else "taken as 0" not in said


def other_face(reading):
    return (reading[0] + 200) % 400, 400 - reading[1], reading[2]


def test_face_two_in_the_wide_form(tmp_path):
    readings = [("A", TO_A), ("P", other_face(TO_P)), ("A", other_face(TO_A))]
    result = adjusted(tmp_path, pointings("hi,ht", *(("S", name, *values, 1.6, 1.3) for name, values in readings)))
    assert_true_place(result)
    assert result.sigma0_ratio < 1e-3


@pytest.mark.parametrize("reduced", [False, True])
def test_face_two_in_the_long_form_whether_or_not_the_direction_is_reduced(tmp_path, reduced):
    lines = ["type,station,target,value,hi,ht"]
    for name, first in (("A", TO_A), ("P", TO_P)):
        for values in (first, (first[0], *other_face(first)[1:]) if reduced else other_face(first)):
            lines += [f"{kind},S,{name},{value},1.6,1.3" for kind, value in zip(("hz", "v", "slope"), values)]
    result = adjusted(tmp_path, "\n".join(lines))
    assert_true_place(result)
    assert result.sigma0_ratio < 1e-3 and not result.warnings


def test_a_direction_whose_face_is_unknown_is_named(tmp_path):
    lines = [f"{kind},S,P,{value}" for kind, value in zip(("hz", "v", "slope"), other_face(TO_P))]
    result = adjusted(tmp_path, "\n".join(["type,station,target,value", "hz,S,A,0", *lines]))
    assert "were taken as they stand: lines 3" in " ".join(result.warnings)


@pytest.mark.parametrize(("column", "warned"), [("remark", True), ("set", False)])
def test_a_station_that_comes_up_again_without_a_set(tmp_path, column, warned):
    rows = ["S,A,0,1", "S,B,100,1", "A,S,0,1", "A,B,350,1", "S,A,0,2", "S,B,100,2"]
    result = adjusted(tmp_path, "\n".join([f"station,target,direction,{column}", *rows]))
    assert ("come up a second time" in " ".join(result.warnings)) == warned


@pytest.mark.parametrize(
    ("header", "unit"), [("length", 1000), ("km", 1), ("Länge [km]", 1), ("length_km", 1), ("dist", 1000)]
)
def test_levelled_sections_are_weighted_by_their_length(tmp_path, header, unit):
    table = f"from,to,dh,{header}\nS,P,1.000,{0.5 * unit}\nS,P,1.005,{2 * unit}"
    result = adjusted(tmp_path, table, "id,height,role\nS,100,fixed\n")
    # Weights of 4 to 1; the two sections in parallel count as 0.4 km, at 2 mm for one.
    assert (result.points.coordinates[1, 2], result.points.sd[1, 2]) == pytest.approx((101.001, 0.002 * 0.4**0.5), 1e-9)


def test_sections_that_look_like_kilometres(tmp_path):
    result = adjusted(tmp_path, "from,to,dh,length\nS,P,1.000,0.5\nS,P,1.005,2", "id,height,role\nS,100,fixed\n")
    assert "rename it to length_km" in " ".join(result.warnings)


def test_errors_that_cancel_between_the_faces_do_not_fail_the_survey(tmp_path):
    """Collimation 6 mgon, index error 9 mgon. P is read in face one alone, and is corrected too."""
    first, third = ((hz + 0.006, zenith + 0.009, slope) for hz, zenith, slope in (TO_A, TO_P))
    second = other_face((TO_A[0] - 0.006, TO_A[1] - 0.009, TO_A[2]))
    readings = [(own, *item) for own in "123" for item in (("A", first), ("P", third), ("A", second))]
    text = pointings("hi,ht,set", *(("S", name, *values, 1.6, 1.3, own) for own, name, values in readings))
    result = adjusted(tmp_path, text)
    assert_true_place(result)
    assert result.sigma0_ratio < 1e-3 and not result.warnings


@pytest.mark.parametrize("header", ["Höhe ü. M.", "Cota", "NAVD88"])
def test_names_of_a_point_s_height(tmp_path, header):
    sights = pointings("hi,ht", ("S", "A", *TO_A, 1.6, 1.3), ("S", "P", *TO_P, 1.6, 1.3))
    (tmp_path / "o.csv").write_text(sights)
    (tmp_path / "p.csv").write_text(POINTS.replace("height", header), encoding="utf-8")
    assert_true_place(adjust(read_network(tmp_path / "p.csv", tmp_path / "o.csv")))

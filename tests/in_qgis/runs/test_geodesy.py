"""GNSS, the geoid, instruments and conditions on figures, from tables to layers and the report."""

import csv
import struct

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from cadastral_adjustment.plugin.results.network_tables import correlation_columns, observation_columns, point_columns
from cadastral_adjustment.plugin.tables.table import Frame
from support.qgis_tools import by_id, painted, rows, run
from support.space import SITES, Space


def written(path, columns):
    with path.open("w", newline="") as file:
        cells = ([cell if cell == cell else "" for cell in row] for row in zip(*columns.values()))
        csv.writer(file).writerows([columns, *cells])
    return path


def tables(folder, space):
    network = space.network().with_points(geoid=np.zeros(0))
    return {
        "POINTS": written(folder / "points.csv", point_columns(network, Frame())),
        "OBSERVATIONS": written(folder / "observations.csv", observation_columns(network, Frame())),
        "CORRELATIONS": written(folder / "correlations.csv", correlation_columns(network)),
        "CRS": space.crs,
    }


def wavy(longitude, latitude):
    """Bilinear, so that interpolation is exact."""
    return 47 + 3 * (longitude - 11.7) - 5 * (latitude - 48) + 20 * (longitude - 11.7) * (latitude - 48)


def gtx(path, west=11.0):
    """NOAA's format: the south-west node, the steps and the counts, then rows from the south."""
    values = wavy(*np.meshgrid(west + 0.05 * np.arange(30), 47.5 + 0.04 * np.arange(30)))
    path.write_bytes(struct.pack(">4d2i", 47.5, west, 0.04, 0.05, 30, 30) + values.astype(">f4").tobytes())
    return path


def geotiff(path, values, scale=1.0):
    east, north = SITES["EPSG:25832"]
    dataset, crs = gdal.GetDriverByName("GTiff").Create(str(path), 20, 20, 1, gdal.GDT_Int16), osr.SpatialReference()
    crs.ImportFromEPSG(25832)
    dataset.SetProjection(crs.ExportToWkt())
    dataset.SetGeoTransform([east - 5000, 500, 0, north + 5000, 0, -500])
    band = dataset.GetRasterBand(1)
    band.WriteRaster(0, 0, 20, 20, np.broadcast_to(values, (20, 20)).astype(np.int16).tobytes())
    band.SetScale(scale)
    band.SetNoDataValue(-32768)
    return path


def heights(results):
    return [row["height"] for row in rows(results["OUTPUT_POINTS"])]


def test_a_proj_grid_gives_heights_above_the_geoid(tmp_path):
    space = Space(size=5000)
    space.geoid = wavy(space.longitude, space.latitude)
    results = run("adjustnetwork", **tables(tmp_path, space.ring()), GEOID_MODEL=gtx(tmp_path / "geoid.gtx"))
    assert heights(results) == pytest.approx(space.truth[:, 2], abs=1e-4) and results["TRUSTED"]
    assert [row["geoid"] for row in rows(results["OUTPUT_POINTS"])] == pytest.approx(space.geoid, abs=1e-4)
    assert not results["warnings"] and painted(results["OUTPUT_OBSERVATIONS"]) > 100
    # The result serves as input again, without the model.
    again = run("adjustnetwork", **tables(tmp_path, space) | {"POINTS": results["OUTPUT_POINTS"]})
    assert heights(again) == pytest.approx(space.truth[:, 2], abs=1e-4)
    elsewhere = run("adjustnetwork", **tables(tmp_path, space), GEOID_MODEL=gtx(tmp_path / "far.gtx", 2.0))
    assert "covers none" in elsewhere["warnings"] and not elsewhere["TRUSTED"]


def test_a_scaled_raster_with_a_hole_and_a_terrain_model(tmp_path):
    space = Space(geoid=lambda east, _: 40 + 0.02 * ((east + 5000) / 500 - 0.5)).ring()
    values = np.tile(4000 + 2 * np.arange(20), (20, 1))
    column, line = ((space.truth[2, :2] - SITES[space.crs]) * [1, -1] // 500).astype(int) + 10
    values[line, column] = -32768
    results = run("adjustnetwork", **tables(tmp_path, space), GEOID_MODEL=geotiff(tmp_path / "g.tif", values, 0.01))
    assert heights(results) == pytest.approx(space.truth[:, 2], abs=1e-4) and "neighbours: P2." in results["warnings"]
    with pytest.raises(QgsProcessingException, match="not a terrain model"):
        run("adjustnetwork", **tables(tmp_path, space), GEOID_MODEL=geotiff(tmp_path / "t.tif", 520))


def test_rotations_reach_the_report_in_angular_units(tmp_path):
    space, turn = Space(size=8000), np.radians(0.9e-3)  # one mgon
    space.ring(change=np.eye(3) + turn * np.cross(np.eye(3), space.horizon(0)[2]))
    given = tables(tmp_path, space)
    written(given["POINTS"], point_columns(space.network(fixed=(0, 2, 4)), Frame()))
    results = run("adjustnetwork", **given, VECTOR_ROTATIONS=True, VECTOR_SCALE=True)
    with open(results["OUTPUT_REPORT"], encoding="utf-8") as file:
        row = file.read().split("rotation about up")[1].split("</tr>")[0]
    assert ">1.0<" in row and "mgon" in row and results["DEGREES_OF_FREEDOM"] == 23


def test_figures_marks_and_instruments_from_tables(tmp_path):
    (points := tmp_path / "p.csv").write_text("id,east,north,role\nA,0,0,fixed\n")
    (instruments := tmp_path / "i.csv").write_text("instrument,sd_distance,sd_ppm\ntape,20,100\n")
    (observations := tmp_path / "o.csv").write_text(
        "id,type,station,target,reference,further,value,sd,use,instrument\nm,azimuth,A,M,,,50,,exact,\n"
        "1,angle,A,B,M,,50,,,\n2,angle,A,D,M,,350,,,\n3,distance,A,B,,,40,,,tape\n4,distance,A,D,,,30,,,\n"
        "5,angle,B,C,A,,100,,,\n6,distance,B,C,,,30,,,\n"
        "p,parallel,A,B,D,C,,,exact,\narea,area,,,,A B C D,1200.5,2,,\n"
    )
    chosen = {"INSTRUMENTS": instruments, "SD_LINEAR": True, "SD_CENTRING": 0, "SD_CENTRING_TARGET": 7}
    results = run(
        "adjustnetwork", POINTS=points, OBSERVATIONS=observations, OUTPUT_RELATIVE="TEMPORARY_OUTPUT", **chosen
    )
    found, mark = by_id(results["OUTPUT_OBSERVATIONS"]), by_id(results["OUTPUT_POINTS"])["M"]
    assert found["3"]["sd_used"] == pytest.approx(25) and -0.5 < found["area"]["residual"] < -0.3
    assert found["area"]["geometry"].length() == pytest.approx(140, abs=0.05) and abs(found["p"]["adjusted"]) < 1e-6
    assert (mark["status"], mark["east"], mark["geometry"].isNull()) == ("mark", None, True)
    assert set(by_id(results["OUTPUT_RELATIVE"])) == {"A-B", "A-D", "B-C", "D-C", "B-D"}
    assert results["TRUSTED"] and results["UNDETERMINED_COUNT"] == 0

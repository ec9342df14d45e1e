"""One GNSS vector in each format, from positions that pyproj computes."""

import numpy as np
import pyproj

from .field_files import element, grid
from .files import packed

CRS = "EPSG:25832"
MARKS = {"BASE": (650_000.0, 5_200_000.0, 500.0), "ROVR": (653_000.0, 5_204_000.0, 620.0)}
COVARIANCE = np.array([[9.0, 2.0, 4.0], [2.0, 4.0, 1.0], [4.0, 1.0, 16.0]]) * 1e-6
ANTENNAS = {"BASE": 1.5, "ROVR": 2.0}


def geographic(name):
    return pyproj.Transformer.from_crs(CRS, "EPSG:4258").transform(*MARKS[name][:2])


def position(name, lift=0.0):
    return np.array(
        pyproj.Transformer.from_crs("EPSG:4937", "EPSG:4936").transform(*geographic(name), MARKS[name][2] + lift)
    )


def horizon(name):
    longitude = np.radians(geographic(name)[1])
    up, east = position(name, 1.0) - position(name), np.array([-np.sin(longitude), np.cos(longitude), 0])
    return np.array([east, np.cross(up, east), up])


VECTOR = position("ROVR") - position("BASE")
RAISED = position("ROVR", 2.0) - position("BASE", 1.5)
(XX, XY, XZ), (_, YY, YZ), (_, _, ZZ) = COVARIANCE.tolist()


def exact(degrees):
    return packed(degrees)[:-4] + f"{degrees * 3600 % 60:09.6f}".replace(".", "")


def rw5(geoid=0.0, status="FIXED"):
    def both(name):
        (latitude, longitude), (east, north, height) = geographic(name), MARKS[name]
        angles = f"PN{name},LA{exact(latitude)},LN{exact(longitude)},EL{height + ANTENNAS[name]}"
        return angles, f"--GS,PN{name},N {north},E {east},EL{height - geoid}"

    return "\n".join(
        ["MO,AD0,UN1", "BP,{},AG1.4,PA0.1\n{}".format(*both("BASE")), "LS,HR2.0", "GPS,{}\n{}".format(*both("ROVR"))]
        + ["G1,BPBASE,PNROVR,DX{},DY{},DZ{}".format(*RAISED), f"G2,VX{XX},VY{YY},VZ{ZZ}", f"G3,XY{XY},XZ{XZ},YZ{YZ}"]
        + [f"--HRMS:0.014, VRMS:0.020, STATUS:{status}"]
    )


def jobxml():
    deltas = element("ECEFDeltas", **dict(zip(("DeltaX", "DeltaY", "DeltaZ"), RAISED)))
    quality = element("QualityControl2", VCVxx=XX, VCVxy=XY, VCVxz=XZ, VCVyy=YY, VCVyz=YZ, VCVzz=ZZ)
    records = [element("AntennaRecord", ID=name, ReducedHeight=height) for name, height in ANTENNAS.items()]
    records += [element("PointRecord", grid("Grid", MARKS["BASE"]), Name="BASE", SurveyMethod="KeyedIn")]
    records += [element("ReferenceRecord", ID="r", PointName="BASE", AntennaID="BASE")]
    records += [element("PointRecord", deltas, quality, Name="ROVR", ReferenceRecordID="r", AntennaID="ROVR")]
    return element("JOBFile", element("FieldBook", *records))


def landxml():
    entries = zip(("XX", "XY", "XZ", "YY", "YZ", "ZZ"), (XX, XY, XZ, YY, YZ, ZZ))
    return (
        '<LandXML><Units><Metric linearUnit="meter"/></Units><CgPoint name="BASE">{1} {0} {2}</CgPoint>'.format(
            *MARKS["BASE"]
        )
        + "".join(
            f'<GPSSetup id="{name}" stationName="{name}" antennaHeight="{height}"/>'
            for name, height in ANTENNAS.items()
        )
        + '<GPSVector setupID_A="BASE" setupID_B="ROVR" dX="{}" dY="{}" dZ="{}"><GPSQCInfoLevel2 '.format(*RAISED)
        + " ".join(f'covariance{name}="{value}"' for name, value in entries)
        + "/></GPSVector></LandXML>"
    )


def starnet():
    latitude, longitude = geographic("BASE")
    return (
        f".UNITS METERS\n.LONG NEG\nP BASE {exact(latitude)} {exact(longitude)} 500 ! ! !\n.GPS WEIGHT COVARIANCE\n"
        + "G0 'one\nG1 BASE-ROVR {} {} {} 1.5/2.0\n".format(*RAISED)
        + f"G2 {XX} {YY} {ZZ}\nG3 {XY} {XZ} {YZ}"
    )


def rtklib(form="x-ecef(m)"):
    def written(name):
        return "{:.11f} {:.11f} {}".format(*geographic(name), MARKS[name][2])

    base, rover, axes = {
        "x-ecef(m)": (*(" ".join(map(str, position(name))) for name in MARKS), np.eye(3)),
        "latitude(deg)": (written("BASE"), written("ROVR"), horizon("ROVR")[[1, 0, 2]]),
        "e-baseline(m)": (written("BASE"), " ".join(map(str, horizon("BASE") @ VECTOR)), horizon("BASE")),
    }[form]
    entries = (axes @ COVARIANCE @ axes.T)[[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]
    errors = " ".join(map(str, np.sign(entries) * np.sqrt(np.abs(entries))))
    return (
        "% inp file  : C:\\data\\rovr0920.24o\n% inp file  : base0920.24o\n% inp file  : brdc0920.24n\n"
        f"% pos mode  : static\n% ref pos   : {base}\n%  GPST   {form} and others\n"
        f"2024/04/01 10:00:00.000 {base} 2 7 1 1 1 0 0 0 0.0 1.1\n"
        f"2024/04/01 10:30:00.000 {rover} 1 8 {errors} 0.0 30.1\n"
    )


def dna_stations():
    lines = [
        f"{name:<20}{held} XYZ" + "".join(f"{value:20.5f}" for value in position(name))
        for name, held in zip(MARKS, ("CCC", "FFF"))
    ]
    return "\n".join(["!#=DNA 3.01 STN    01.01.2024       GDA2020    01.01.2020         2", *lines])


def dna_cluster(across=0.5):
    """Two vectors that correlate by `across`."""

    def numbers(*rows):
        return [" " * 62 + "".join(f"{value:20.12e}" for value in row) for row in rows]

    own = numbers((VECTOR[0], XX / 4), (VECTOR[1], XY / 4, YY / 4), (VECTOR[2], XZ / 4, YZ / 4, ZZ / 4))
    head = f"X {'BASE':<20}{'ROVR':<20}"
    lines = [
        f"{head}{2:<20}{4:10}{1:10}{1:10}{1:10}",
        *own,
        *numbers(*across * COVARIANCE / 4),
        "* a comment",
        head,
        *own,
    ]
    return "\n".join(["!#=DNA 3.01 MSR    01.01.2024       GDA2020    01.01.2020         1", *lines])


def dynaml():
    place = element("StationCoord", XAxis=650_000, YAxis=5_200_000, Height=500, HemisphereZone="N32")
    sigmas = {
        f"Sigma{name}": value for name, value in zip(("XX", "XY", "XZ", "YY", "YZ", "ZZ"), (XX, XY, XZ, YY, YZ, ZZ))
    }
    vector = element("GPSBaseline", **dict(zip("XYZ", VECTOR)), **sigmas)
    return element(
        "DnaXmlFormat",
        element("DnaStation", place, Name="BASE", Constraints="CCC", Type="UTM"),
        element("DnaMeasurement", "<First>BASE</First><Second>ROVR</Second>", vector, Type="G"),
    )

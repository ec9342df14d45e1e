"""Surveys simulated in space with pyproj, apart from the product's own geodesy."""

import numpy as np
import pyproj

from cadastral_adjustment.algorithms.network.model import Correlations, Kind, Network, Observations, Points, Role, Use

SITES = {  # a place in each CRS, in metres
    "EPSG:25832": (702_000.0, 5_330_000.0),  # UTM, far from its meridian
    "EPSG:2056": (2_780_000.0, 1_160_000.0),  # oblique Mercator on Bessel's ellipsoid
    "EPSG:2232": (1_005_000.0, 503_000.0),  # Lambert, in feet
    "EPSG:27572": (700_000.0, 2_300_000.0),  # longitudes in gon from Paris
    "EPSG:3035": (3_300_000.0, 2_100_000.0),  # equal-area
    "EPSG:7855": (407_000.0, 5_953_000.0),  # southern
}


class Space:
    """Points P0, P1, ... around a site. Their heights are above `geoid`, a function of the offsets from it."""

    def __init__(self, crs="EPSG:25832", size=2000.0, count=6, geoid=lambda east, north: 0 * east, seed=0):
        self.crs, self.random, self.rows, self.pairs = crs, np.random.default_rng(seed), [], []
        turns = np.linspace(0, 2 * np.pi, count, endpoint=False)
        offsets = np.column_stack([np.sin(turns), np.cos(turns)]) * size * self.random.uniform(0.6, 1, (count, 1))
        self.truth = np.column_stack([offsets + SITES[crs], self.random.uniform(500, 640, count)])
        self.geoid, system = geoid(*offsets.T), pyproj.CRS(crs)
        self.geod, unit = system.get_geod(), system.axis_info[0].unit_conversion_factor
        self.longitude, self.latitude = pyproj.Proj(system, preserve_units=True)(*self.truth.T[:2] / unit, inverse=True)
        shape = f"+a={self.geod.a} +b={self.geod.b}"
        self._cartesian = pyproj.Transformer.from_pipeline(
            f"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart {shape}"
        )

    def position(self, point, lift=0.0, east=0.0, north=0.0):
        height = self.truth[point, 2] + self.geoid[point] + lift
        return np.array(self._cartesian.transform(self.longitude[point] + east, self.latitude[point] + north, height))

    def horizon(self, point):
        """East, north and up, from small steps."""
        steps = np.array([(0, 1e-2, 0), (0, 0, 1e-3), (1e3, 0, 0)])
        axes = [self.position(point, *step) - self.position(point, *-step) for step in steps]
        return np.array([axis / np.linalg.norm(axis) for axis in axes])

    def add(self, kind, station, target, value, sd, heights=(0.0, 0.0), group="", use=Use.OBSERVED):
        row = {"kind": kind, "station": station, "target": target, "value": value, "sd": sd, "group": group, "use": use}
        self.rows.append(row | {"station_height": heights[0], "target_height": heights[1]})

    def sight(self, station, target, heights=(1.6, 2.0)):
        return self.position(target, heights[1]) - self.position(station, heights[0])

    def vector(self, station, target, local=False, change=np.eye(3), error=0.0, **columns):  # noqa: B008
        sight = change @ self.sight(station, target) + error
        first, values = (Kind.LOCAL_EAST, self.horizon(station) @ sight) if local else (Kind.DELTA_X, sight)
        self.pairs += [(len(self.rows), len(self.rows) + 1, 0.3), (len(self.rows), len(self.rows) + 2, 0.6)]
        for axis, value in enumerate(values):
            self.add(first + axis, station, target, value, (0.006, 0.004, 0.007)[axis], (1.6, 2.0), **columns)

    def ring(self, **choices):
        count = len(self.truth)
        for point in range(count):
            self.vector(point, (point + 1) % count, **choices)
            self.vector(point, (point + 2) % count, **choices)
        return self

    def fix(self, target):
        for axis, value in enumerate(self.position(target, 1.8)):
            self.add(Kind.GEOCENTRIC_X + axis, -1, target, value, 0.01, (0.0, 1.8))

    def geodesic(self, station, target):
        """Its azimuth in radians, and its length."""
        ends = [(self.longitude[point], self.latitude[point]) for point in (station, target)]
        azimuth, _, length = self.geod.inv(*ends[0], *ends[1])
        return np.radians(azimuth), length

    def geodesic_to(self, station, place):
        """The azimuth to grid coordinates in metres."""
        end = pyproj.Proj(self.crs, preserve_units=False)(*place[:2], inverse=True)
        return np.radians(self.geod.inv(self.longitude[station], self.latitude[station], *end)[0])

    def pointing(self, station, target, refraction=0.13, deflection=(0.0, 0.0), kind=Kind.ZENITH):
        """A direction, a slope distance and a zenith angle. The plumb line leans by `deflection`, east and north."""
        east, north, up = self.horizon(station) @ self.sight(station, target)
        level, up = np.hypot(east, north), up + deflection[0] * east + deflection[1] * north
        slope = np.linalg.norm(self.sight(station, target))
        zenith = np.arccos(up / slope) - refraction * level / (2 * 6.38e6)
        self.add(Kind.DIRECTION, station, target, np.arctan2(east, north) + station, 1e-5)
        self.add(Kind.SLOPE_DISTANCE, station, target, slope, 0.002, (1.6, 2.0))
        self.add(kind, station, target, zenith if kind == Kind.ZENITH else np.pi / 2 - zenith, 2e-5, (1.6, 2.0))

    def network(self, fixed=(0,), sketched=False):
        points = Points.named([f"P{point}" for point in range(len(self.truth))])
        if sketched:
            points.coordinates = self.truth.copy()
        points.coordinates[list(fixed)], points.roles[list(fixed)] = self.truth[list(fixed)], Role.FIXED
        points.geoid = self.geoid.copy() if self.geoid.any() else points.geoid
        columns = {name: [row[name] for row in self.rows] for name in self.rows[0]}
        rows = Observations.build([f"o{index}" for index in range(len(self.rows))], **columns)
        first, second, coefficient = np.array(self.pairs, float).reshape(-1, 3).T
        return Network(points, rows, Correlations(first.astype(int), second.astype(int), coefficient))

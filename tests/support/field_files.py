"""The job of `files.py`, and a levelling loop, in further formats."""

from .files import JOB, SETUPS, packed, pointings, sexagesimal


def nikon():
    lines = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", "CO,Angle Units: Gons", "CO,Coord Order: ENZ"]
    lines += ["MP,{},,{},{},{},".format(name, *JOB[name]) for name in "AB"]
    for setup in SETUPS:
        sights = list(pointings(*setup))
        lines += [f"ST,{setup[0]},,{sights[0][0]},,{setup[1]},0.0,{sights[0][2] / 0.9:.5f}", "*SS,P,1,9,9,99,12:00:00,"]
        for target, height, direction, zenith, slope in sights:
            kind, zero = ("SS", 0) if target == "P" else ("F2" if zenith > 180 else "F1", sights[0][2])
            lines.append(
                f"{kind},{target},{height},{slope:.4f},{(direction - zero) % 360 / 0.9:.5f},{zenith / 0.9:.5f},,"
            )
    return "\n".join([*lines, "\x1a", ""])


def fbk():
    lines = [
        "UNITS FOOT DMS",
        "UNITS METER DMS",
        *('NEZ {0} {2} {1} {3} "PIN"'.format(name, *JOB[name]) for name in "AB"),
    ]
    for setup in SETUPS:
        lines += [f"STN {setup[0]} {setup[1]}", "! a note", "BEG FENCE"]
        for target, height, direction, zenith, slope in pointings(*setup):
            lines += [
                f"PRISM {height}",
                f"F{1 + (zenith > 180)} VA {target} {packed(direction)} {slope:.4f} {packed(zenith)}",
            ]
    return "\n".join(lines)


def idex():
    lines = ["HEADER", "VERSION 1.20", "UNITS", "ANGULAR GRADS", "LINEAR METRE", "END UNITS", "END HEADER"]
    lines += ["POINTS(PointNo, PointID, East, North, Elevation, Code, CLASS)"]
    lines += [
        f'{ord(name)}, "{name}", {e}, {n}, {h}, "a, b", {"MEAS" if name == "P" else "FIX"};'
        for name, (e, n, h) in JOB.items()
    ]
    lines += ["END POINTS"]
    for setup in SETUPS:
        lines += ["SETUP", f"STN_NO {ord(setup[0])}", f'STN_ID "{setup[0]}"', f"INST_HT {setup[1]};", "END SETUP"]
        lines += ["SLOPE(TgtNo, TgtID, Hz, Vz, SDist, RefHt, Ppm)"]
        for target, height, direction, zenith, slope in pointings(*setup):
            lines.append(
                f'{ord(target)}, "{target}", {direction / 0.9:.6f}, {zenith / 0.9:.6f}, {slope:.5f}, {height}, 9;'
            )
        lines += ["END SLOPE"]
    return "\n".join(lines)


def geodimeter(units="23=2111"):
    lines = ["5={}\n38={}\n37={}\n39={}".format(name, *JOB[name]) for name in "AB"]
    for setup in SETUPS:
        lines += [f"2={setup[0]}", units, f"3={setup[1]}"]
        sights = list(pointings(*setup))
        for (target, height, direction, zenith, slope), back in zip(sights[:2], sights[2:]):
            lines += [f"5={target}", f"6={height}", f"9={slope:.4f}"]
            lines += [
                f"{label}={value / 0.9:.5f}" for label, value in zip((7, 8, 17, 18), (direction, zenith, *back[2:4]))
            ]
    return "\n".join(lines)


def element(tag, *children, ID="", **values):
    inner = "".join(children) + "".join(f"<{name}>{value}</{name}>" for name, value in values.items())
    return f'<{tag} ID="{ID}">{inner}</{tag}>\n'


def grid(tag, place):
    return element(tag, East=place[0], North=place[1], Elevation=place[2])


def jobxml(method="DirectReading", shift=0.0):
    """Its distances lack 40 ppm and a prism constant of -34 mm."""
    records = [element("PointRecord", grid("Grid", JOB[name]), Name=name, SurveyMethod="KeyedIn") for name in "AB"]
    records += [element("AtmosphereRecord", ID="air", PPM=40, ApplyPPMToRawDistances="true")]
    for setup in SETUPS:
        records += [
            element("StationRecord", ID=setup[0], StationName=setup[0], TheodoliteHeight=setup[1], AtmosphereID="air")
        ]
        for target, height, direction, zenith, slope in pointings(*setup):
            circle = element(
                "Circle", HorizontalCircle=direction, VerticalCircle=zenith, EDMDistance=(slope + 0.034) / 1.00004
            )
            result = grid("ComputedGrid", (*JOB[target][:2], JOB[target][2] + shift * (target == "P")))
            links = {"StationID": setup[0], "TargetID": f"t{height}", "Method": method}
            records += [element("TargetRecord", ID=f"t{height}", PrismConstant=-0.034, TargetHeight=height)]
            records += [element("PointRecord", circle, result, Name=target, **links)]
            records += [element("PointRecord", circle, Name="WRONG", Deleted="true", **links)]
    return element("JOBFile", element("FieldBook", *records))


def dashed(degrees):
    return "{}-{:02}-{:07.4f}".format(*sexagesimal(degrees % 360))


def starnet():
    lines = [
        ".3D",
        ".UNITS Meters DMS",
        ".ORDER EN",
        *("C {} {} {} {} !!! 'pin".format(name, *JOB[name]) for name in "AB"),
    ]
    for setup in SETUPS:
        lines.append(f"DB {setup[0]}  # a set")
        for target, height, direction, zenith, slope in pointings(*setup):
            lines.append(f"DM {target} {dashed(direction)} {slope:.4f} {dashed(zenith)} {setup[1]}/{height}")
        lines.append("DE")
    return "\n".join(lines)


# Name and height along two lines, which both number their turning points from 1.
LINES = [[("A", 100.0), ("1", 100.5), ("2", 100.9), ("B", 101.25)], [("B", 101.25), ("1", 100.505), ("A", 100.003)]]


def staffs(order):
    """For each line its start, and for each set-up the readings: name, sight, reading and length."""
    for line in LINES:
        setups = []
        for count, (back, fore) in enumerate(zip(line, line[1:])):
            sights = order[count % len(order)]
            setups.append([(*(back if sight == "B" else fore), sight) for sight in sights])
        yield line[0], [[(name, sight, 102 - height, 20.0) for name, height, sight in setup] for setup in setups]


def level_gsi(order=("BF",)):
    lines = []
    for (start, height), setups in staffs(order):
        lines += ["410001+?......1", f"110002+{start:0>8} 83..08+{round(height * 1e5):08}"]
        for name, sight, reading, length in (reading for setup in setups for reading in setup):
            word = 331 if sight == "B" else 332
            lines.append(f"110003+{name:0>8} 32...8+{round(length * 1e5):08} {word}.08+{round(reading * 1e5):08}")
    return "\n".join([*lines, f"110009+0000000S 32...8+00500000 333.08+{round((102 - 100.403) * 1e5):08}"])


def level_m5(order=("BF",)):
    def record(label, *blocks):
        return f"For M5|Adr     1|{label:<31}|" + "".join(f"{block:<22}|" for block in [*blocks, "", "", ""][:3])

    lines = []
    for (start, height), setups in staffs(order):
        lines += [record("TO  Start-Line BF"), record(f"KD1 {start:>8}", "", "", f"Z {height} m")]
        for name, sight, reading, length in (reading for setup in setups for reading in setup):
            lines.append(record(f"KD1 {name:>8}#####", f"R{sight.lower()} 0.5 m", f"HD {length} m"))
            lines.append(record(f"KD1 {name:>8}", f"R{sight.lower()} {reading:.5f} m", f"HD {length} m"))
    return "\n".join([*lines, record("KD1        S", f"Rz {102 - 100.403:.5f} m", "HD 5 m")])

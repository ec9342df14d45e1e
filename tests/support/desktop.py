"""Start the QGIS desktop under Xvfb, in a throw-away profile that has the plugin, and have it run a script."""

import os
import subprocess

from package import NAME, ROOT

SETTINGS = f"""[PythonPlugins]
{NAME}=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
askToSaveProjectChanges=false
[app]
askToSaveMemoryLayers=false
"""


def run_in_desktop(script, folder, language="en", timeout=400, **variables):
    profile = folder / "profiles" / "default"
    for part in ("QGIS", "python/plugins"):
        (profile / part).mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    (profile / "python" / "plugins" / NAME).symlink_to(ROOT)
    environment = {name: value for name, value in os.environ.items() if name not in ("QT_QPA_PLATFORM", "VIRTUAL_ENV")}
    environment |= {name: str(value) for name, value in variables.items()}
    environment |= {
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "PATH": os.pathsep.join(["/usr/bin", os.environ.get("PATH", "")]),  # QGIS finds its Python by PATH
        "PYTHONPATH": str(ROOT / "tests"),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", "timeout", str(timeout)]
    options = ["--nologo", "--noversioncheck", "--lang", language, "--profiles-path", folder, "--code", script]
    return subprocess.run([*screen, "qgis", *options], env=environment, capture_output=True, text=True)

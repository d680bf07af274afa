"""One made-up atmosphere, on the grids and in the files of several dynamical cores."""

import itertools

import numpy as np
import xarray as xr
from scipy.spatial import ConvexHull

PRESSURES = np.geomspace(1e7, 10, 6)  # Pa
SPEED, TILT = 1000.0, 1.0  # of a solid rotation whose wind crosses the poles


def truth(lon, lat):
    """T, u and v at places in radians, with the levels first."""
    T = 1200 + 300 * np.cos(lat) * np.cos(lon) + 100 * np.sin(lat)
    u = SPEED * (np.cos(lat) * np.cos(TILT) + np.sin(lat) * np.cos(lon) * np.sin(TILT))
    v = -SPEED * np.sin(lon) * np.sin(TILT) + 0 * lat
    depth = np.log10(PRESSURES).reshape(-1, *[1] * np.ndim(T))
    return T + 50 * depth, u + 0 * depth, v + 0 * depth


def _angles(x, y, z):
    return np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))


def cubed_sphere(size=12):
    """Longitudes and latitudes in radians, shaped (panel, size, size)."""
    a, b = np.meshgrid(*[np.tan((np.arange(size) + 0.5) / size * np.pi / 2 - np.pi / 4)] * 2)
    panels = [np.roll([sign + 0 * a, a, b], axis, 0) for sign in (1, -1) for axis in range(3)]
    return _angles(*np.swapaxes(panels, 0, 1))


def icosahedron(halvings=3):
    signs = itertools.product((1, -1), (1.618034, -1.618034))
    points = np.array([np.roll([0, a, b], k) for a, b in signs for k in range(3)])
    for _ in range(halvings):
        points /= np.linalg.norm(points, axis=1, keepdims=True)
        faces = np.sort(ConvexHull(points).simplices)
        edges = np.unique(faces[:, [[0, 1], [0, 2], [1, 2]]].reshape(-1, 2), axis=0)
        points = np.concatenate([points, points[edges].sum(axis=1)])
    return _angles(*points.T)


def columns(lon, lat, dims=("ncol",)):
    """As CAM's spectral-element core writes them, but on pressure levels."""
    fields = zip(("T", "U", "V"), truth(lon, lat), ("K", "m/s", "m/s"), strict=True)
    data = xr.Dataset({name: (("lev", *dims), a, {"units": unit}) for name, a, unit in fields})
    data["lev"] = "lev", PRESSURES, {"units": "Pa"}
    data["lon"] = dims, np.degrees(lon), {"units": "degrees_east"}
    data["lat"] = dims, np.degrees(lat), {"units": "degrees_north"}
    return data


def write_thor(folder):
    """Flat arrays, column after column, with Cartesian momenta."""
    lon, lat = icosahedron()
    (T, u, v), R = truth(lon, lat), 3700.0
    P, rho = PRESSURES[:, None] + 0 * T, PRESSURES[:, None] / (R * T)
    east = np.array([-np.sin(lon), np.cos(lon), 0 * lon])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    momenta = rho * (u * east[:, None] + v * np.cross(up, east, axis=0)[:, None])
    state = {"Rho": rho, "Pressure": P, "Rd": R + 0 * T}
    flat = {name: ("cell", values.T.ravel()) for name, values in state.items()}
    xr.Dataset(flat | {"Mh": ("component", momenta.T.ravel())}).to_netcdf(
        folder / "esp_output_planet_100.h5"
    )
    places = {"lonlat": ("angle", np.transpose([lon, lat]).ravel())}
    xr.Dataset(places).to_netcdf(folder / "esp_output_grid_planet.h5")


def _write_mds(path, values, fields=()):
    """MITgcm's pair of files. ``values`` end in (level, y, x), or in (y, x)."""
    lengths = values.shape[bool(fields) :][::-1]
    lines = [
        f"nDims = [ {len(lengths)} ];",
        "dimList = [\n" + ",\n".join(f"{n}, 1, {n}" for n in lengths) + "\n];",
        "dataprec = [ 'float32' ];",
        f"nrecords = [ {len(fields) or 1} ];",
    ]
    if fields:
        names = " ".join(f"'{name:8}'" for name in fields)
        lines += [f"nFlds = [ {len(fields)} ];", f"fldList = {{\n{names}\n}};"]
    path.with_name(f"{path.name}.meta").write_text("".join(f" {line}\n" for line in lines))
    values.astype(">f4").tofile(path.with_name(f"{path.name}.data"))


def write_mitgcm(folder, kappa=0.286, reference=1e5):
    """The six panels lie side by side. THETA is potential temperature, and RC holds Pa."""
    folder.mkdir()
    lon, lat = (np.concatenate(panels, axis=-1) for panels in cubed_sphere())
    T, u, v = truth(lon, lat)
    theta = T * (reference / PRESSURES[:, None, None]) ** kappa
    for name, values in {"XC": np.degrees(lon), "YC": np.degrees(lat)}.items():
        _write_mds(folder / name, values)
    _write_mds(folder / "RC", PRESSURES[:, None, None])
    # The reader asks for all of a run's grid files, though we use none of these.
    unused = {
        "XG YG RAC RAW RAS RAZ DXG DYG DXC DYC Depth AngleCS AngleSN": lon.shape,
        "hFacC hFacW hFacS": T.shape,
        "DRF PHrefC": (len(T), 1, 1),
        "RF DRC PHrefF": (len(T) + 1, 1, 1),
    }
    for files, shape in unused.items():
        for name in files.split():
            _write_mds(folder / name, np.arange(np.prod(shape)).reshape(shape))
    for name, values in {"THETA": theta, "UE_VEL_C": u, "VN_VEL_C": v}.items():
        _write_mds(folder / f"{name}.0000072000", values[None], [name])

"""Prints what astropy reads in each of the given FITS files, as a JSON list. Any complaint of astropy's is an error."""

import json
import sys
import warnings

import numpy as np
from astropy.io import fits
from astropy.wcs import WCS


def rows(values: np.ndarray) -> object:
    """From the top, as in layers.npz, and with None for NaN."""
    return np.where(np.isnan(values), np.array(None), values)[::-1].tolist()


def coordinates(image: fits.ImageHDU, system: str) -> list[object]:
    y, x = np.indices(image.data.shape)
    return [rows(axis.value) for axis in WCS(image.header, key=system).pixel_to_world(x, y)]


def describe(hdu: fits.ImageHDU) -> dict[str, object]:
    facts: dict[str, object] = {"header": {key: value for key, value in hdu.header.items() if key != "COMMENT"}}
    if hdu.data is not None:
        facts |= {"type": hdu.data.dtype.name, "data": rows(hdu.data), "world": coordinates(hdu, " ")}
        if "CTYPE1A" in hdu.header:
            facts["screen"] = coordinates(hdu, "A")
    return facts


def read(path: str) -> dict[str, object]:
    with fits.open(path) as file:
        file.verify("exception")
        return {hdu.name: describe(hdu) for hdu in file}


warnings.simplefilter("error")
json.dump([read(path) for path in sys.argv[1:]], sys.stdout)

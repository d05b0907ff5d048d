"""Draws the image.fits of an observation: its brightness temperature, and ticks for its polarisation.

Usage: python observation.py [image.fits] [observation.png]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from astropy import units
from astropy.io import fits

IMAGE = sys.argv[1] if len(sys.argv) > 1 else "image.fits"
PLOT = sys.argv[2] if len(sys.argv) > 2 else "observation.png"

with fits.open(IMAGE) as file:
    header = file[0].header
    stokes = {part.header["STOKES"]: np.array(part.data) for part in file}  # Jy a pixel; row 0 is the south

pixel = header["CDELT2"] * units.deg
rayleigh_jeans = units.brightness_temperature(header["FREQ"] * units.Hz)
kelvin = (stokes["I"] * units.Jy / pixel**2).to_value(units.K, rayleigh_jeans)
rows, columns = kelvin.shape
east = ((columns - 1) / 2 - np.arange(columns)) * pixel.to_value(units.uas)
north = (np.arange(rows) - (rows - 1) / 2) * pixel.to_value(units.uas)

figure, axes = plt.subplots(figsize=(6.2, 5), layout="constrained")
colours = axes.pcolormesh(east, north, kelvin, cmap="afmhot")
axes.set(aspect="equal", xlabel="east (µas)", ylabel="north (µas)")
axes.set_title(header["OBJECT"], parse_math=False)
axes.invert_xaxis()
figure.colorbar(colours, label="brightness temperature (K)")

if "Q" in stokes:
    some = slice(None, None, max(1, rows // 24))
    linear = (stokes["Q"] + 1j * stokes["U"])[some, some]
    length = np.ma.masked_less_equal(abs(linear) / (abs(linear).max() or 1), 0.1)
    angle = np.angle(linear) / 2  # east of north, and east is left
    ticks = east[some], north[some], -length * np.sin(angle), length * np.cos(angle)
    axes.quiver(*ticks, color="c", pivot="middle", scale=26, headwidth=1, headlength=0, headaxislength=0)

figure.savefig(PLOT, dpi=150)
print(f"{stokes['I'].sum():.4g} Jy; see {PLOT}")

"""Submits a render to Umbra, loads its layers with numpy, and plots the disk's redshift.

Usage: python redshift.py [http://localhost:8080] [redshift.png]
With a service that has keys, put yours in the environment variable UMBRA_KEY.
"""

import io
import json
import os
import sys
import urllib.error
import urllib.request

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import TwoSlopeNorm

SERVICE = sys.argv[1].rstrip("/") if len(sys.argv) > 1 else "http://localhost:8080"
PLOT = sys.argv[2] if len(sys.argv) > 2 else "redshift.png"

SCENE = {
    "blackHole": {"spin": 0.9},
    "camera": {"projection": "bardeen", "inclination": 75, "halfWidth": 24},
    "image": {"width": 800, "height": 450},
    "layers": ["fate", "redshift"],
    "axes": True,
}

headers = {"Accept": "application/x-npz"}
if key := os.environ.get("UMBRA_KEY"):
    headers["Authorization"] = f"Bearer {key}"
call = urllib.request.Request(SERVICE + "/v1/renders", json.dumps(SCENE).encode(), headers)
try:
    with urllib.request.urlopen(call) as answer:
        layers = np.load(io.BytesIO(answer.read()))
except urllib.error.HTTPError as refusal:
    sys.exit(f"{refusal}: {refusal.read().decode()}")
except urllib.error.URLError as failure:
    sys.exit(f"Umbra does not answer at {SERVICE}: {failure.reason}")

alpha, beta, g = layers["x"], layers["y"], layers["redshift"]  # g is NaN off the disk

figure, axes = plt.subplots(figsize=(9, 4.6), layout="constrained")
axes.pcolormesh(alpha, beta, layers["fate"] == 0, cmap="Greys")  # rays from the horizon
colours = axes.pcolormesh(alpha, beta, g, cmap="RdBu", norm=TwoSlopeNorm(1))
axes.set(aspect="equal", xlabel="α (M)", ylabel="β (M)", title="The redshift of a thin disk")
figure.colorbar(colours, label="g = ν at the camera / ν as emitted")
figure.savefig(PLOT, dpi=150)
print(f"g runs from {np.nanmin(g):.3f} to {np.nanmax(g):.3f}; see {PLOT}")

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
    "formats": ["npz"],
    "layers": ["fate", "redshift"],
}


def call(path: str, body: object = None) -> bytes:
    """POSTs the body, or else GETs. The service holds back a job for up to a minute, until it has ended."""
    headers = {"Prefer": "wait=60"}
    if key := os.environ.get("UMBRA_KEY"):
        headers["Authorization"] = f"Bearer {key}"
    data = None if body is None else json.dumps(body).encode()
    try:
        with urllib.request.urlopen(urllib.request.Request(SERVICE + path, data, headers)) as answer:
            return bytes(answer.read())
    except urllib.error.HTTPError as refusal:
        sys.exit(f"{refusal}: {refusal.read().decode()}")
    except urllib.error.URLError as failure:
        sys.exit(f"Umbra does not answer at {SERVICE}: {failure.reason}")


job = json.loads(call("/v1/renders", SCENE))
while job["status"] in ("queued", "running"):
    job = json.loads(call(f"/v1/jobs/{job['id']}"))
if job["status"] != "succeeded":
    sys.exit(f"The job ended as {job['status']}: {job.get('error', '')}")

layers = np.load(io.BytesIO(call(job["files"]["layers.npz"]["href"])))
g = layers["redshift"]  # NaN off the disk; row 0 is the top
beta, alpha = np.array(g.shape) / 2 * job["result"]["pixelSize"]["length"]
extent = (-alpha, alpha, -beta, beta)

figure, axes = plt.subplots(figsize=(9, 4.6), layout="constrained")
axes.imshow(layers["fate"] == 0, extent=extent, cmap="Greys")  # rays from the horizon
colours = axes.imshow(g, extent=extent, cmap="RdBu", norm=TwoSlopeNorm(1))
axes.set(xlabel="α (M)", ylabel="β (M)", title="The redshift of a thin disk")
figure.colorbar(colours, label="g = ν at the camera / ν as emitted")
figure.savefig(PLOT, dpi=150)
print(f"g runs from {np.nanmin(g):.3f} to {np.nanmax(g):.3f}; see {PLOT}")

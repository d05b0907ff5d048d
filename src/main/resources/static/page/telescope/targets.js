// The two black holes that the Event Horizon Telescope has seen. Masses and distances are from its first paper of 2019,
// and from GRAVITY 2022. In this flow, each density gives the flux that is measured at 230 GHz: 0.6 and 2.4 Jy.

/** By the name of the source, and then by pointer. @type {Record<string, Record<string, unknown>>} */
export const TARGETS = {
  'M87*': {
    '/blackHole/mass': 6.5e9,
    '/camera/inclination': 163,
    '/camera/roll': 108,
    '/observation/distance': 16.8e6,
    '/plasma/density': 2.48e5,
  },
  'Sagittarius A*': {
    '/blackHole/mass': 4.297e6,
    '/camera/inclination': 150,
    '/camera/roll': undefined,
    '/observation/distance': 8277,
    '/plasma/density': 1.127e7,
  },
};

/** A field that is wound up by the gas as it falls. */
export const SPIRAL_FIELD = { radial: 0.7, toroidal: -0.7, vertical: 0.2 };

export const FLOW = {
  temperature: 4e11,
  temperatureIndex: 0.9,
  thickness: 0.25,
  beta: 3,
  rotation: 0.3,
  infall: 0.5,
  field: SPIRAL_FIELD,
};

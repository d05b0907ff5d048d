// The two black holes that the Event Horizon Telescope has seen. Masses and distances are from its first paper of 2019,
// and from GRAVITY 2022. Each density gives about the flux that is measured at 230 GHz: 0.6 and 2.4 Jy.

/** By the name of the source, and then by pointer. @type {Record<string, Record<string, unknown>>} */
export const TARGETS = {
  'M87*': {
    '/blackHole/mass': 6.5e9,
    '/camera/inclination': 163,
    '/camera/roll': 108,
    '/observation/distance': 16.8e6,
    '/observation/source': { name: 'M87*', ra: 187.7059, dec: 12.3911 },
    '/plasma/density': 3e5,
    '/plasma/temperature': 2e11,
  },
  'Sagittarius A*': {
    '/blackHole/mass': 4.297e6,
    '/camera/inclination': 150,
    '/camera/roll': undefined,
    '/observation/distance': 8277,
    '/observation/source': { name: 'Sagittarius A*', ra: 266.4168, dec: -29.0078 },
    '/plasma/density': 1e7,
    '/plasma/temperature': 3e11,
  },
};

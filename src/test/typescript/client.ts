// What a caller would write against the generated types. It is compiled, and never run.
import createClient from 'openapi-fetch';
import type { components, paths } from './umbra.js';

type Schemas = components['schemas'];

const umbra = createClient<paths>({ baseUrl: 'http://localhost:8080' });

export async function renderAgain(spin: number): Promise<number | undefined> {
  const { data: job } = await umbra.POST('/v1/renders', {
    params: { header: { Prefer: 'wait=60' } },
    body: { blackHole: { spin }, formats: ['png', 'npz'] },
  });
  if (typeof job !== 'object') return undefined;
  await umbra.POST('/v1/renders', { body: { ...job.request, time: 10 } });
  return job.result?.spacetime.isco;
}

export function summary(job: Schemas['Job']): number | undefined {
  switch (job.kind) {
    case 'render':
      return job.request.image?.width;
    case 'orbit':
      return job.result?.runs[0]?.constants.energy;
    case 'animation':
      return job.result?.frames;
    case 'sweep':
      return job.result?.points;
    default:
      return undefined;
  }
}

/** A test double must be able to hold a request and a result. */
export function finished(job: Schemas['AnimationJob'], result: Schemas['AnimationResult']): Schemas['Job'] {
  return { ...job, request: { frames: 4 }, result };
}

export async function runPreset(name: string): Promise<void> {
  const { data: preset } = await umbra.GET('/v1/presets/{name}', { params: { path: { name } } });
  if (!preset) return;
  preset.units = 'geometric';
  await umbra.POST('/v1/renders', { body: preset });
}

export async function mistakes(): Promise<void> {
  // @ts-expect-error A spin is a number.
  await umbra.POST('/v1/previews', { body: { blackHole: { spin: 'high' } } });
  // @ts-expect-error There is no such projection.
  await umbra.POST('/v1/previews', { body: { camera: { projection: 'cubist' } } });
}

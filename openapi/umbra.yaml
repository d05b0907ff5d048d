openapi: 3.0.1
info:
  title: Umbra
  description: |-
    Renders black holes: any spin, charge and cosmological constant.

    A JSON body is read whatever its Content-Type. An unknown or repeated field is an error. Enum values are read in any case, and with `_` or a space for `-`. In an answer, a value that does not exist is left out, and later releases may add fields.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
  version: "1"
servers:
- url: /
security:
- key: []
- {}
tags:
- name: Jobs
  description: "Follow, stop and remove jobs, and get their files."
- name: Orbits
  description: The paths of particles and light.
- name: Presets
  description: "Ready-made requests, to POST as they are or to start from."
- name: Previews and rays
  description: "A small picture or a single ray, at once."
- name: Renders
  description: "Pictures of a black hole, and the numbers behind each pixel."
- name: Skies
  description: "Your own pictures, to stand behind the hole."
- name: Spacetime
  description: "Horizons and special orbits, at once."
paths:
  /v1/jobs:
    get:
      tags:
      - Jobs
      summary: "List your jobs, newest first"
      operationId: listJobs
      parameters:
      - name: status
        in: query
        description: Only jobs with this status.
        required: false
        schema:
          type: string
          description: Only jobs with this status.
          example: succeeded
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
      - name: kind
        in: query
        description: Only jobs of this kind.
        required: false
        schema:
          type: string
          description: Only jobs of this kind.
          example: render
      - name: limit
        in: query
        description: "The most jobs on a page; default 50. Unit: jobs. Range: a whole\
          \ number from 1 to 1000."
        required: false
        schema:
          maximum: 1000
          minimum: 1
          type: integer
          description: "The most jobs on a page; default 50. Unit: jobs. Range: a\
            \ whole number from 1 to 1000."
          format: int32
          example: 50
      - name: cursor
        in: query
        description: The `nextCursor` of the page before.
        required: false
        schema:
          type: string
          description: The `nextCursor` of the page before.
          example: 1775826000000000_0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobPage"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/jobs/{id}:
    get:
      tags:
      - Jobs
      summary: "Get a job, or wait for its end"
      operationId: getJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: Prefer
        in: header
        description: "`wait=N` holds the answer until the job ends, for up to N seconds\
          \ and at most 60."
        schema:
          type: string
        example: wait=60
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      security:
      - key: []
      - link: []
      - {}
    delete:
      tags:
      - Jobs
      summary: "Stop a job, and remove it with its files"
      operationId: deleteJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/jobs/{id}/cancel:
    post:
      tags:
      - Jobs
      summary: Stop a job
      description: A job that has succeeded or failed answers 409.
      operationId: cancelJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/jobs/{id}/events:
    get:
      tags:
      - Jobs
      summary: Follow a job as server-sent events
      operationId: followJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "Events named `job`, each with the whole job as its data. The\
            \ stream closes when the job ends."
          content:
            text/event-stream:
              schema:
                type: string
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      security:
      - key: []
      - link: []
      - {}
  /v1/jobs/{id}/files/{name}:
    get:
      tags:
      - Jobs
      summary: Get a file of a job
      operationId: getJobFile
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      - name: name
        in: path
        description: A name among the job's `files`.
        required: true
        schema:
          type: string
      - name: Range
        in: header
        description: "The bytes to get, such as `bytes=0-1023`."
        schema:
          type: string
      - name: If-None-Match
        in: header
        description: The ETag of a copy that the caller has.
        schema:
          type: string
      responses:
        "200":
          description: The file.
          content:
            '*/*':
              schema:
                type: string
                format: binary
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "206":
          description: The bytes that `Range` names.
          content:
            '*/*':
              schema:
                type: string
                format: binary
        "304":
          description: The caller's copy is the file.
      security:
      - key: []
      - link: []
      - {}
  /v1/jobs/{id}/links:
    post:
      tags:
      - Jobs
      summary: "Make a link that reads a job, its events and its files without a key"
      operationId: linkJob
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JobLinkControllerLinkRequest"
        required: false
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobLinkControllerLink"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/orbits:
    post:
      tags:
      - Orbits
      summary: Follow particles or light round a black hole
      operationId: submitOrbit
      parameters:
      - name: Prefer
        in: header
        description: "`wait=N` holds the answer until the job ends, for up to N seconds\
          \ and at most 60."
        schema:
          type: string
        example: wait=60
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and body give the same job,\
          \ and another body gives 422."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrbitRequest"
        required: true
      responses:
        "200":
          description: "The job has ended within the wait. If `Accept` names a file's\
            \ type, this is that file."
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrbitJob"
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "202":
          description: The job is stored and queued.
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrbitJob"
        "504":
          description: The file that `Accept` names was not ready within 60 s. The
            job goes on.
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/presets:
    get:
      tags:
      - Presets
      summary: List the presets
      operationId: listPresets
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PresetControllerPresetList"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/presets/{name}:
    get:
      tags:
      - Presets
      summary: Get a preset's request
      operationId: getPreset
      parameters:
      - name: name
        in: path
        description: The preset's name.
        required: true
        schema:
          type: string
        example: paper-orbit
      responses:
        "200":
          description: The body to POST.
          content:
            application/json:
              schema:
                type: object
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/previews:
    post:
      tags:
      - Previews and rays
      summary: Render a small picture at once
      description: The same bytes as image.png of a render of this request. No other
        file is made.
      operationId: preview
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenderRequest"
        required: true
      responses:
        "200":
          description: The picture.
          headers:
            Umbra-Warnings:
              description: "The code and pointer of each warning, such as `no-effect\
                \ /disk/color`, with commas between."
              style: simple
              schema:
                type: string
          content:
            image/png:
              schema:
                type: string
                format: binary
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/rays:
    post:
      tags:
      - Previews and rays
      summary: Trace one pixel's ray at once
      operationId: traceRay
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RayRequest"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RayResult"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/renders:
    post:
      tags:
      - Renders
      summary: Render a scene
      operationId: submitRender
      parameters:
      - name: Prefer
        in: header
        description: "`wait=N` holds the answer until the job ends, for up to N seconds\
          \ and at most 60."
        schema:
          type: string
        example: wait=60
      - name: Idempotency-Key
        in: header
        description: "Makes a retry safe: the same key and body give the same job,\
          \ and another body gives 422."
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenderRequest"
          multipart/form-data:
            schema:
              type: object
              properties:
                request:
                  $ref: "#/components/schemas/RenderRequest"
                sky:
                  type: string
                  description: "A picture to stand behind the hole, as for POST /v1/skies."
                  format: binary
        required: true
      responses:
        "200":
          description: "The job has ended within the wait. If `Accept` names a file's\
            \ type, this is that file."
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RenderJob"
            image/png:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "202":
          description: The job is stored and queued.
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RenderJob"
        "504":
          description: The file that `Accept` names was not ready within 60 s. The
            job goes on.
          headers:
            Location:
              description: The job's address.
              schema:
                type: string
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/skies:
    post:
      tags:
      - Skies
      summary: Upload a picture
      operationId: uploadSky
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              description: "A JPEG, PNG, WebP, TIFF, GIF, BMP or Radiance HDR file,\
                \ whatever its name or type."
              format: binary
          multipart/form-data:
            schema:
              required:
              - file
              type: object
              properties:
                file:
                  type: string
                  description: "A JPEG, PNG, WebP, TIFF, GIF, BMP or Radiance HDR\
                    \ file, whatever its name or type."
                  format: binary
        required: true
      responses:
        "201":
          description: "The sky, whose address is in `Location`."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SkyControllerUploadedSky"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/skies/{id}:
    get:
      tags:
      - Skies
      summary: Describe an uploaded picture
      operationId: getSky
      parameters:
      - name: id
        in: path
        description: The sky's id.
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SkyControllerUploadedSky"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      tags:
      - Skies
      summary: Remove an uploaded picture
      description: Jobs that are already accepted still get it.
      operationId: deleteSky
      parameters:
      - name: id
        in: path
        description: The sky's id.
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/spacetime:
    get:
      tags:
      - Spacetime
      summary: Describe a spacetime
      operationId: getSpacetime
      parameters:
      - name: spin
        in: query
        description: "a = J/M². With a negative spin the hole turns against the disk.\
          \ Default 0. Unit: dimensionless. Range: a number from -1000 to 1000."
        required: false
        schema:
          maximum: 1000
          minimum: -1000
          type: number
          description: "a = J/M². With a negative spin the hole turns against the\
            \ disk. Default 0. Unit: dimensionless. Range: a number from -1000 to\
            \ 1000."
          format: double
          example: 0.8
      - name: charge
        in: query
        description: "Q/M. Default 0. Unit: dimensionless. Range: a number from -1000\
          \ to 1000."
        required: false
        schema:
          maximum: 1000
          minimum: -1000
          type: number
          description: "Q/M. Default 0. Unit: dimensionless. Range: a number from\
            \ -1000 to 1000."
          format: double
          example: 0
      - name: cosmologicalConstant
        in: query
        description: "Λ: positive for de Sitter space, negative for anti-de Sitter\
          \ space. Default 0. Unit: M⁻². Range: a number from -1000 to 1000."
        required: false
        schema:
          maximum: 1000
          minimum: -1000
          type: number
          description: "Λ: positive for de Sitter space, negative for anti-de Sitter\
            \ space. Default 0. Unit: M⁻². Range: a number from -1000 to 1000."
          format: double
          example: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SpacetimeFacts"
        default:
          description: "A problem: 400 for unreadable JSON, 422 for wrong values,\
            \ 401 without a good key, 403 for a foreign page, 404 for what does not\
            \ exist or is another caller's, 408, 413, 429 and 507 at a limit, 503\
            \ in an outage."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
components:
  schemas:
    BlackHole:
      type: object
      properties:
        spin:
          maximum: 1000
          minimum: -1000
          type: number
          description: "a = J/M². With a negative spin the hole turns against the\
            \ disk. Default 0. Unit: dimensionless. Range: a number from -1000 to\
            \ 1000."
          format: double
          example: 0.95
        charge:
          maximum: 1000
          minimum: -1000
          type: number
          description: "Q/M. Default 0. Unit: dimensionless. Range: a number from\
            \ -1000 to 1000."
          format: double
          example: 0.3
        cosmologicalConstant:
          maximum: 1000
          minimum: -1000
          type: number
          description: "Λ: positive for de Sitter space, negative for anti-de Sitter\
            \ space. Default 0. Unit: M⁻², or m⁻² with si. Range: a number from -1000\
            \ to 1000."
          format: double
          example: 3.0E-4
        mass:
          maximum: 100000000000000000000
          minimum: 0.00000000000000000001
          type: number
          description: "The mass M. It matters only for SI values and for accretion\
            \ rates. Default 10. Unit: solar masses. Range: a number from 1e-20 to\
            \ 1e20."
          format: double
          example: 10
      description: "The hole. Too much spin or charge gives a naked singularity, which\
        \ is valid too."
    BrightnessRequest:
      type: object
      properties:
        law:
          type: string
          description: "physical, the default, is the visible radiance, exposed automatically.\
            \ The paper's laws are clipped at white: wien-peak is scale × 4.0957e-21\
            \ × T⁵ × g, and linear is g times a ramp from 1 at the inner rim to 0\
            \ at the outer."
          example: wien-peak
          enum:
          - physical
          - wien-peak
          - linear
        scale:
          maximum: 1000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "For wien-peak, the paper's B₀; its B₀ = 0 is the law linear.\
            \ By default the hottest ring is just white at g = 1. Unit: dimensionless.\
            \ Range: a number above 0 and at most 1e150."
          format: double
          example: 50
      description: How bright each part of the disk is shown.
    CameraRequest:
      type: object
      properties:
        projection:
          type: string
          description: "How directions map to the picture: a flat screen, the whole\
            \ sphere for a 360° viewer, a dome's circle of equal angles, or the impact\
            \ parameters α and β as seen from infinity. Default perspective."
          example: perspective
          enum:
          - perspective
          - equirectangular
          - fisheye
          - bardeen
        distance:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Its radius, between the horizons and at most 1e12 M. Default:\
            \ three times the disk's outer radius. Unit: M, or m with si. Range: a\
            \ number above 0."
          format: double
          example: 60
        inclination:
          maximum: 180
          minimum: 0
          type: number
          description: "Its angle from the spin axis. Default 80. Unit: degrees. Range:\
            \ a number from 0 to 180."
          format: double
          example: 80
        azimuth:
          type: number
          description: "Its angle about the spin axis. Default 0. Unit: degrees. Range:\
            \ any finite number."
          format: double
          example: 0
        fov:
          maximum: 360
          minimum: 0.0000000001
          type: number
          description: "The field of view. For perspective it is across the width\
            \ and below 180, and by default frames the disk. For fisheye it is across\
            \ the circle, by default 180. Unit: degrees. Range: a number from 1e-10\
            \ to 360."
          format: double
          example: 45
        yaw:
          type: number
          description: "Turns it to the right. Default 0. Unit: degrees. Range: any\
            \ finite number."
          format: double
          example: 0
        pitch:
          type: number
          description: "Then turns it up. Default 0. Unit: degrees. Range: any finite\
            \ number."
          format: double
          example: 0
        roll:
          type: number
          description: "Then turns it clockwise. Default 0. Unit: degrees. Range:\
            \ any finite number."
          format: double
          example: 0
        halfWidth:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "For bardeen: from the picture's centre to its side. By default\
            \ it frames the disk. Unit: M, or m with si. Range: a number above 0."
          format: double
          example: 25
        center:
          maxItems: 2
          minItems: 2
          type: array
          description: "For bardeen: [α, β] at the picture's centre. Default [0, 0].\
            \ Unit: M, or m with si. Range: any finite number."
          example:
          - 0
          - 0
          items:
            type: number
            format: double
      description: "A camera that hovers without angular momentum, and looks at the\
        \ hole unless it is turned."
    DiskRequest:
      type: object
      properties:
        enabled:
          type: boolean
          description: Whether there is a disk. Default true.
          example: true
        innerRadius:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Within the spacetime's diskRange. Default: the innermost stable\
            \ orbit, but at least 1.01 event horizons. Unit: M, or m with si. Range:\
            \ a number above 0."
          format: double
          example: 6
        outerRadius:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Within the spacetime's diskRange. Default: 20 M or twice the\
            \ innermost stable orbit, but at most the outermost one. Unit: M, or m\
            \ with si. Range: a number above 0."
          format: double
          example: 20
        temperature:
          description: How hot it is.
          allOf:
          - $ref: "#/components/schemas/TemperatureRequest"
        shift:
          type: string
          description: Which shifts of the light's frequency are shown. Default both.
          example: both
          enum:
          - both
          - gravitational
          - doppler
          - none
        shiftModel:
          type: string
          description: "Default exact. approximate is the paper's: √|g_tt|, times\
            \ the Doppler factor of flat space."
          example: exact
          enum:
          - exact
          - approximate
        color:
          type: string
          description: "blackbody, the default, is the colour of the light that arrives.\
            \ redshift runs from red through white at g = 1 to blue, and plain is\
            \ one orange."
          example: blackbody
          enum:
          - blackbody
          - redshift
          - plain
        brightness:
          description: How bright each part is shown.
          allOf:
          - $ref: "#/components/schemas/BrightnessRequest"
        features:
          maxItems: 64
          type: array
          description: "Hot spots, spirals and turbulence, which orbit with the gas."
          items:
            $ref: "#/components/schemas/FeatureRequest"
      description: "A thin, opaque disk in the equator, which turns towards +φ and\
        \ shines as a blackbody."
    Fault:
      required:
      - detail
      - pointer
      type: object
      properties:
        pointer:
          type: string
          description: "Where the value stands, as a JSON pointer. A query parameter\
            \ is `/` and its name."
          example: /camera/inclination
        detail:
          type: string
          description: "The value, the rule that it breaks, and the way out."
          example: inclination 200 is out of range; use a number from 0 to 180
      description: One wrong value in a request.
    FeatureRequest:
      type: object
      properties:
        type:
          type: string
          description: "A bright blob, the default; two arms that the gas winds up,\
            \ and that form anew; or streaks all over the disk."
          example: hot-spot
          enum:
          - hot-spot
          - spiral
          - turbulence
        radius:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "Where the spot's centre orbits, where an arm is at phi, or\
            \ where the streaks have their size. It lies on the disk. Default: the\
            \ geometric mean of the disk's radii. Unit: M, or m with si. Range: a\
            \ number above 0."
          format: double
          example: 8
        phi:
          maximum: 1000000000
          minimum: -1000000000
          type: number
          description: "Where it is on that orbit at its epoch. Default 0. Unit: radians.\
            \ Range: a number from -1000000000 to 1000000000."
          format: double
          example: 1.57
        size:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The Gaussian σ of a spot, or of an arm along the orbit; the\
            \ width of a streak. From a thousandth of radius to 100 times it. Default:\
            \ 0.1, 0.4 and 0.15 of radius. Unit: M, or m with si. Range: a number\
            \ above 0."
          format: double
          example: 0.8
        strength:
          maximum: 1000000
          minimum: 0
          type: number
          description: "The flux that a spot adds, over that of the disk's hottest\
            \ ring; that an arm adds, over that between the arms; the spread of the\
            \ streaks' flux, in e-foldings. Default: 8, 3 and 0.5. Unit: dimensionless.\
            \ Range: a number from 0 to 1000000."
          format: double
          example: 8
        epoch:
          type: number
          description: "The coordinate time at which it is at phi. The camera sees\
            \ that one delay later. Default 0. Unit: M, or s. Range: any finite number."
          format: double
          example: -60
      description: Something that orbits with the gas. It is seen as it was when its
        light left.
      example:
        type: hot-spot
        radius: 8
    ImageRequest:
      type: object
      properties:
        width:
          minimum: 1
          type: integer
          description: "Default 1280. Unit: pixels. Range: a whole number of at least\
            \ 1."
          format: int32
          example: 1280
        height:
          minimum: 1
          type: integer
          description: "Default 720. Unit: pixels. Range: a whole number of at least\
            \ 1."
          format: int32
          example: 720
        samples:
          maximum: 64
          minimum: 1
          type: integer
          description: "The most rays that a pixel gets. They are spent only on edges\
            \ and on the photon ring. Default 64. Unit: rays. Range: a whole number\
            \ from 1 to 64."
          format: int32
          example: 64
        exposure:
          maximum: 100
          minimum: -100
          type: number
          description: "Brightens or darkens the disk from its automatic exposure.\
            \ Default 0. Unit: stops. Range: a number from -100 to 100."
          format: double
          example: 0
        blur:
          maximum: 1000
          minimum: 0
          type: number
          description: "The σ of a Gaussian blur of the light, such as a telescope's.\
            \ Layers stay sharp. Default 0. Unit: pixels. Range: a number from 0 to\
            \ 1000."
          format: double
          example: 0
        bloom:
          maximum: 100
          minimum: 0
          type: number
          description: "The strength of the disk's glow, 0 for none. Default 1. Unit:\
            \ dimensionless. Range: a number from 0 to 100."
          format: double
          example: 1
        legend:
          type: boolean
          description: "Draws a bar that explains the disk's colours, in kelvin or\
            \ in g. Default false."
          example: true
        scaleBar:
          type: boolean
          description: "Draws a bar that spans a round angle at the picture's centre,\
            \ or a length on Bardeen's screen. Default false."
          example: true
      description: The picture's size and finish.
    Job:
      description: A job of any kind.
      discriminator:
        propertyName: kind
        mapping:
          orbit: "#/components/schemas/OrbitJob"
          render: "#/components/schemas/RenderJob"
      oneOf:
      - $ref: "#/components/schemas/OrbitJob"
      - $ref: "#/components/schemas/RenderJob"
    JobFile:
      required:
      - bytes
      - href
      - mediaType
      - sha256
      type: object
      properties:
        href:
          type: string
          description: Where to get it.
          example: /v1/jobs/0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47/files/image.png
        mediaType:
          type: string
          description: Its media type.
          example: image/png
        bytes:
          minimum: 0
          type: integer
          description: "Its size. Unit: bytes. Range: a whole number of at least 0."
          format: int64
          example: 482113
        sha256:
          type: string
          description: "Its SHA-256, in hexadecimal. This is its ETag too."
          example: 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
      description: A file that a job made.
    JobLinkControllerLink:
      required:
      - expiresAt
      - href
      type: object
      properties:
        href:
          type: string
          description: The job's address. Its query works on the job's events and
            files too.
          example: /v1/jobs/0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47?link=1775912400.c2lnbmF0dXJl
        expiresAt:
          type: string
          description: When it stops working.
          format: date-time
          example: 2026-04-11T13:00:00Z
      description: A signed link.
    JobLinkControllerLinkRequest:
      type: object
      properties:
        seconds:
          minimum: 1
          type: integer
          description: "How long the link lasts. The default and the most is the service's,\
            \ 24 hours unless set. Unit: s. Range: a whole number of at least 1."
          format: int32
          example: 3600
    JobPage:
      required:
      - jobs
      type: object
      properties:
        jobs:
          type: array
          description: The jobs of this page.
          items:
            $ref: "#/components/schemas/Job"
        nextCursor:
          type: string
          description: The `cursor` of the next page. The last page has none.
          example: 1775826000000000_0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47
      description: "Some jobs, newest first."
    LineProfileResult:
      required:
      - maxRedshift
      - meanRedshift
      - minRedshift
      type: object
      properties:
        minRedshift:
          minimum: 0
          type: number
          description: "Its red edge: the lowest g that arrives. Unit: dimensionless.\
            \ Range: a number of at least 0."
          format: double
          example: 0.47
        maxRedshift:
          minimum: 0
          type: number
          description: "Its blue edge: the highest. Unit: dimensionless. Range: a\
            \ number of at least 0."
          format: double
          example: 1.37
        meanRedshift:
          minimum: 0
          type: number
          description: "The mean over its photons. Unit: dimensionless. Range: a number\
            \ of at least 0."
          format: double
          example: 1.04
      description: Where the line lies in g = ν_camera/ν_emitter.
    OrbitParticle:
      type: object
      properties:
        kind:
          type: string
          description: "Default: massive."
          example: massive
          enum:
          - massive
          - photon
        charge:
          maximum: 10000000000000000000000
          minimum: -10000000000000000000000
          type: number
          description: "Its charge per unit mass, where G = 4πε₀ = 1; like charges\
            \ repel. A proton has 1.1e18. Default: 0. Unit: dimensionless. Range:\
            \ a number from -1e22 to 1e22."
          format: double
          example: 0
    OrbitRequest:
      type: object
      properties:
        units:
          type: string
          description: "The units of lengths, times and rates, here and in the results.\
            \ Default: geometric."
          example: geometric
          enum:
          - geometric
          - si
        blackHole:
          description: The black hole.
          allOf:
          - $ref: "#/components/schemas/BlackHole"
        particle:
          description: What moves.
          allOf:
          - $ref: "#/components/schemas/OrbitParticle"
        start:
          description: Where and how it starts. Give this or starts.
          allOf:
          - $ref: "#/components/schemas/OrbitStart"
        starts:
          maxItems: 1000
          minItems: 1
          type: array
          description: "Several starts, each followed by each method."
          items:
            $ref: "#/components/schemas/OrbitStart"
        duration:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The affine length, which is proper time for a massive particle.\
            \ Default: enough for a few turns, or to pass the hole. Unit: M, or s.\
            \ Range: a number above 0."
          format: double
          example: 757
        points:
          minimum: 2
          type: integer
          description: "The rows of each run, at equal steps, with both ends. Default:\
            \ 1001. Unit: rows. Range: a whole number of at least 2."
          format: int64
          example: 1001
        methods:
          maxItems: 20
          minItems: 1
          type: array
          description: "How to follow it. `all` is each method that fits a start.\
            \ Default: carter."
          example:
          - carter
          items:
            type: string
            enum:
            - carter
            - hamilton
            - euler-lagrange
            - verlet
            - stormer-verlet
            - symplectic-euler-p
            - symplectic-euler-q
            - polar
            - weierstrass
            - all
        solver:
          type: string
          description: "What steps carter, hamilton, euler-lagrange and polar. Default:\
            \ dop853."
          example: dop853
          enum:
          - dop853
          - adams
          - rk45
          - rk4
        tolerance:
          maximum: 0.1
          minimum: 0.0000000000000001
          type: number
          description: "The relative error that an adaptive solver may make in one\
            \ step. Default: 1e-12. Unit: dimensionless. Range: a number from 1e-16\
            \ to 0.1."
          format: double
          example: 1.0E-12
        steps:
          minimum: 1
          type: integer
          description: "How many steps the fixed-step schemes and rk4 take. Default:\
            \ about 1,000 a turn, from 10,000 to a million. Unit: steps. Range: a\
            \ whole number of at least 1."
          format: int64
          example: 10000
      description: "The paths of particles or light, by one method or by several."
      example:
        blackHole:
          spin: 0.9
        start:
          elements:
            periapsis: 5
            apoapsis: 15
            inclination: 40
    OrbitResult:
      required:
      - runs
      type: object
      properties:
        runs:
          type: array
          description: "One for each start and method, by start."
          items:
            $ref: "#/components/schemas/OrbitResultOrbitRun"
    OrbitResultOrbitConstants:
      required:
      - angularMomentum
      - carter
      - energy
      type: object
      properties:
        energy:
          type: number
          description: "E. Unit: dimensionless."
          format: double
          example: 0.9336
        angularMomentum:
          type: number
          description: "L, about the spin axis. Unit: dimensionless."
          format: double
          example: 1.942
        carter:
          type: number
          description: "Carter's C, which is 0 in the equator. Unit: dimensionless."
          format: double
          example: 4.486
      description: "Per unit mass for a massive particle, with G = c = M = 1 in any\
        \ units."
    OrbitResultOrbitFrequencies:
      type: object
      properties:
        r:
          type: number
          description: "Of the swing in r. Unit: radians per M, or per s."
          format: double
          example: 0.0237
        theta:
          type: number
          description: "Of the swing in θ. Unit: radians per M, or per s."
          format: double
          example: 0.0407
        phi:
          type: number
          description: "Of φ, with its sign. Unit: radians per M, or per s."
          format: double
          example: 0.0459
      description: "Mean angular rates in coordinate time, by quadrature. Circular\
        \ and equatorial orbits give those of small oscillations, and none where they\
        \ are unstable."
    OrbitResultOrbitRun:
      required:
      - carterDrift
      - constants
      - end
      - hamiltonianDrift
      - method
      - seconds
      - start
      - steps
      type: object
      properties:
        start:
          type: integer
          description: "The start's index, from 0. Unit: dimensionless."
          format: int32
          example: 0
        method:
          type: string
          description: The method.
          example: carter
          enum:
          - carter
          - hamilton
          - euler-lagrange
          - verlet
          - stormer-verlet
          - symplectic-euler-p
          - symplectic-euler-q
          - polar
          - weierstrass
        seconds:
          type: number
          description: "How long the method took, without the writing of files. Unit:\
            \ s."
          format: double
          example: 0.002
        steps:
          type: integer
          description: "How many steps it took. Unit: steps."
          format: int64
          example: 552
        end:
          type: string
          description: Why the run ended. `diverged` means that the method lost the
            orbit.
          example: completed
          enum:
          - completed
          - horizon
          - cosmological-horizon
          - escaped
          - singularity
          - diverged
        constants:
          description: The constants of motion at the start.
          allOf:
          - $ref: "#/components/schemas/OrbitResultOrbitConstants"
        hamiltonianDrift:
          type: number
          description: "The largest |2H − μ| at the method's own steps. Unit: dimensionless."
          format: double
          example: 6.0E-14
        carterDrift:
          type: number
          description: "The largest |C − C₀| at the method's own steps. Unit: dimensionless."
          format: double
          example: 2.0E-12
        frequencies:
          description: For a bound orbit.
          allOf:
          - $ref: "#/components/schemas/OrbitResultOrbitFrequencies"
    OrbitStart:
      type: object
      properties:
        r:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The Boyer–Lindquist radius, between the horizons. Required\
            \ unless elements are given. Unit: M, or m. Range: a number above 0."
          format: double
          example: 12.3
        theta:
          maximum: 3.141592653589793
          minimum: 0
          type: number
          description: "The angle from the spin axis. Default: π/2. Unit: radians.\
            \ Range: a number from 0 to 3.141592653589793."
          format: double
          example: 1.2
        phi:
          maximum: 1000000
          minimum: -1000000
          type: number
          description: "The angle round the spin axis. Default: 0. Unit: radians.\
            \ Range: a number from -1000000 to 1000000."
          format: double
          example: 0
        rDot:
          type: number
          description: "The rate of r, per unit of affine parameter. Unit: c, or m/s.\
            \ Range: any finite number."
          format: double
          example: 0
        thetaDot:
          type: number
          description: "The rate of theta. Unit: radians per M, or per s. Range: any\
            \ finite number."
          format: double
          example: 0.014
        phiDot:
          type: number
          description: "The rate of phi. Unit: radians per M, or per s. Range: any\
            \ finite number."
          format: double
          example: 0.014
        velocity:
          description: In place of rates.
          allOf:
          - $ref: "#/components/schemas/OrbitStartLocalVelocity"
        elements:
          description: In place of everything else.
          allOf:
          - $ref: "#/components/schemas/OrbitStartOrbitElements"
      description: "A place with rates, a place with a velocity, or elements alone.\
        \ With a place alone, the rates are 0."
    OrbitStartLocalVelocity:
      type: object
      properties:
        r:
          type: number
          description: "Outwards. Unit: c. Range: any finite number."
          format: double
          example: 0
        theta:
          type: number
          description: "Southwards. Unit: c. Range: any finite number."
          format: double
          example: 0
        phi:
          type: number
          description: "Eastwards. Unit: c. Range: any finite number."
          format: double
          example: 0.3
      description: The velocity that the local observer of zero angular momentum measures.
        A photon takes only its direction.
    OrbitStartOrbitElements:
      type: object
      properties:
        periapsis:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The least r. Default: the apoapsis, for a circle. Unit: M,\
            \ or m. Range: a number above 0."
          format: double
          example: 5
        apoapsis:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The greatest r. Default: the periapsis. Unit: M, or m. Range:\
            \ a number above 0."
          format: double
          example: 15
        inclination:
          maximum: 180
          minimum: 0
          type: number
          description: "The highest latitude, or 180 less that for an orbit towards\
            \ −φ. Default: 0. Unit: degrees. Range: a number from 0 to 180."
          format: double
          example: 40
      description: "The shape of a massive particle's bound orbit. It starts at periapsis,\
        \ in the equator, going north."
    Preset:
      required:
      - description
      - kind
      - name
      - title
      type: object
      properties:
        name:
          type: string
          description: What to ask for under /v1/presets/.
          example: paper-orbit
        kind:
          type: string
          description: "The kind of job. POST the preset to /v1/ and its plural, such\
            \ as /v1/orbits."
          example: orbit
        title:
          type: string
          description: A few words for a menu.
          example: The paper's comparison orbit
        description:
          type: string
          description: What it shows.
          example: "An inclined orbit, by each method that fits."
      description: A ready-made request.
    PresetControllerPresetList:
      required:
      - presets
      type: object
      properties:
        presets:
          type: array
          description: "By kind, and then by name."
          items:
            $ref: "#/components/schemas/Preset"
    Problem:
      required:
      - detail
      - status
      - title
      - type
      type: object
      properties:
        type:
          type: string
          description: "Always `about:blank`: the status tells the kind of problem."
          example: about:blank
        title:
          type: string
          description: The name of the status.
          example: Unprocessable Content
        status:
          maximum: 599
          minimum: 400
          type: integer
          description: "The HTTP status. Unit: dimensionless. Range: a whole number\
            \ from 400 to 599."
          format: int32
          example: 422
        detail:
          type: string
          description: The cause and the way out.
          example: inclination 200 is out of range; use a number from 0 to 180
        errors:
          type: array
          description: "With 422, every wrong value."
          items:
            $ref: "#/components/schemas/Fault"
        line:
          minimum: 1
          type: integer
          description: "With unreadable JSON, the line of the fault. Unit: lines.\
            \ Range: a whole number of at least 1."
          format: int32
          example: 1
        column:
          minimum: 1
          type: integer
          description: "With unreadable JSON, the column of the fault. Unit: characters.\
            \ Range: a whole number of at least 1."
          format: int32
          example: 24
      description: "An error, as RFC 9457 has it."
    ProductsLineProfile:
      type: object
      properties:
        emissivityIndex:
          maximum: 10
          minimum: -10
          type: number
          description: "The gas shines in the line as its radius to the power of minus\
            \ this. Default 3. Unit: dimensionless. Range: a number from -10 to 10."
          format: double
          example: 3
        bins:
          maximum: 10000
          minimum: 1
          type: integer
          description: "How many equal bins span the line. From 10 on, the first and\
            \ the last lie beyond its edges, and are empty. Default 200. Unit: bins.\
            \ Range: a whole number from 1 to 10000."
          format: int32
          example: 200
      description: The profile of a line. It needs a disk.
    ProductsRequest:
      type: object
      properties:
        shadow:
          description: "The shadow's outline as this camera sees it: shadow.csv and\
            \ shadow.svg."
          allOf:
          - $ref: "#/components/schemas/ProductsShadow"
        lineProfile:
          description: "The flux of a narrow line from the whole disk, against g:\
            \ line-profile.csv and line-profile.svg."
          allOf:
          - $ref: "#/components/schemas/ProductsLineProfile"
      description: Curves to work out besides the picture. Each comes as a CSV file
        and an SVG plot.
      example:
        shadow: {}
        lineProfile: {}
    ProductsShadow:
      type: object
      properties:
        points:
          maximum: 100000
          minimum: 8
          type: integer
          description: "How many points go round it. Default 720. Unit: points. Range:\
            \ a whole number from 8 to 100000."
          format: int32
          example: 720
      description: The outline of the shadow. It needs an event horizon.
    RayRequest:
      type: object
      properties:
        render:
          description: "The scene, as for POST /v1/renders. Default: {}."
          allOf:
          - $ref: "#/components/schemas/RenderRequest"
        col:
          minimum: 0
          type: integer
          description: "The pixel's column, from 0 at the left. Default: the middle\
            \ one. Unit: pixels. Range: a whole number of at least 0."
          format: int32
          example: 520
        row:
          minimum: 0
          type: integer
          description: "The pixel's row, from 0 at the top. Default: the middle one.\
            \ Unit: pixels. Range: a whole number of at least 0."
          format: int32
          example: 300
      description: One pixel of a render.
      example:
        render:
          blackHole:
            spin: 0.95
        col: 520
        row: 300
    RayResult:
      required:
      - fate
      - order
      - path
      - warnings
      type: object
      properties:
        fate:
          type: string
          description: What it ended on.
          example: disk
          enum:
          - horizon
          - disk
          - sky
          - singularity
          - trapped
          - unresolved
          - outside
        order:
          maximum: 255
          minimum: 0
          type: integer
          description: "How often it crossed the equator before that. Unit: crossings.\
            \ Range: a whole number from 0 to 255."
          format: int32
          example: 0
        radius:
          minimum: 0
          type: number
          description: "Where it ended. A sky at infinity has none. Unit: M, or m\
            \ with si. Range: a number of at least 0."
          format: double
          example: 7.2
        theta:
          minimum: 0
          type: number
          description: "Its end's angle from the spin axis. Unit: radians. Range:\
            \ a number of at least 0."
          format: double
          example: 1.5708
        phi:
          type: number
          description: "Its end's angle about the spin axis, from −π to π. The horizon\
            \ has none. Unit: radians."
          format: double
          example: -2.4
        redshift:
          minimum: 0
          type: number
          description: "On the disk, g = ν_camera/ν_emitter. Unit: dimensionless.\
            \ Range: a number of at least 0."
          format: double
          example: 1.12
        temperature:
          minimum: 0
          type: number
          description: "On the disk, the temperature as emitted. Unit: K. Range: a\
            \ number of at least 0."
          format: double
          example: 2300
        delay:
          type: number
          description: "Coordinate time from the disk to the camera. Unit: M, or s\
            \ with si."
          format: double
          example: 74.5
        path:
          type: array
          description: "Points [x, y, z] from the camera to the end, with x + iy =\
            \ √(r² + a²) sin θ e^(iφ) and z = r cos θ. A path to a sky at infinity\
            \ is cut off at twice the radius of the camera or the disk. From Bardeen's\
            \ screen it begins at twice the radius of the disk or the pixel. Unit:\
            \ M, or m with si."
          example:
          - - 59.1
            - 0
            - 10.4
          - - 56.7
            - -0.2
            - 10.1
          items:
            type: array
            items:
              type: number
              format: double
        warnings:
          type: array
          description: What a render of the scene would warn of.
          items:
            $ref: "#/components/schemas/Warning"
      description: "The ray through a pixel's centre: the values that the layers hold\
        \ for it, and its path."
    RenderRequest:
      type: object
      properties:
        units:
          type: string
          description: "The units of the request and its results: G = c = M = 1, or\
            \ metres and seconds. Default geometric."
          example: geometric
          enum:
          - geometric
          - si
        blackHole:
          description: The hole.
          allOf:
          - $ref: "#/components/schemas/BlackHole"
        camera:
          description: "Where the camera is, and where it looks."
          allOf:
          - $ref: "#/components/schemas/CameraRequest"
        disk:
          description: The accretion disk.
          allOf:
          - $ref: "#/components/schemas/DiskRequest"
        time:
          type: number
          description: "Coordinate time at the camera, which moves the disk's features.\
            \ Default 0. Unit: M, or s. Range: any finite number."
          format: double
          example: 100
        sky:
          description: The background.
          allOf:
          - $ref: "#/components/schemas/SkyRequest"
        image:
          description: The picture's size and finish.
          allOf:
          - $ref: "#/components/schemas/ImageRequest"
        lensing:
          type: boolean
          description: "With false, the same camera shows the sky with no hole and\
            \ no disk, for before and after. Default true."
          example: false
        method:
          type: string
          description: "How rays are traced. Default auto, the fastest. The others\
            \ are the paper's, of which polar and weierstrass need spin 0."
          example: auto
          enum:
          - auto
          - carter
          - hamilton
          - euler-lagrange
          - verlet
          - stormer-verlet
          - symplectic-euler-p
          - symplectic-euler-q
          - polar
          - weierstrass
        solver:
          type: string
          description: "What steps carter, hamilton, euler-lagrange and polar. Default\
            \ dop853."
          example: dop853
          enum:
          - dop853
          - adams
          - rk45
          - rk4
        tolerance:
          maximum: 0.1
          minimum: 0.0000000000000001
          type: number
          description: "The relative error that an adaptive solver may make in one\
            \ step. Default 1e-12. Unit: dimensionless. Range: a number from 1e-16\
            \ to 0.1."
          format: double
          example: 1.0E-12
        steps:
          maximum: 1000000000000
          minimum: 1
          type: integer
          description: "For the fixed-step schemes and rk4: the steps in which a ray\
            \ goes from the camera round the hole and out again. Default: 10 for each\
            \ M of that way, from 1,000 to 100,000. Unit: steps. Range: a whole number\
            \ from 1 to 1e12."
          format: int64
          example: 2000
        accuracy:
          type: string
          description: "For the method auto. Away from the shadow's edge, standard\
            \ gives the disk's radius, redshift and delay to 1e-5 relative and angles\
            \ to 1e-5 rad, and high gives 1e-8. Default standard."
          example: high
          enum:
          - standard
          - high
        formats:
          maxItems: 16
          minItems: 1
          type: array
          description: "The files to make: image.png, image.jpg, layers.npz and layers.fits.\
            \ Default png."
          example:
          - png
          - npz
          items:
            type: string
            enum:
            - png
            - jpeg
            - npz
            - fits
        layers:
          maxItems: 16
          minItems: 1
          type: array
          description: "The arrays that layers.npz and layers.fits hold, each taken\
            \ at the pixels' centres. Default: all but delay."
          example:
          - fate
          - redshift
          items:
            type: string
            enum:
            - fate
            - order
            - radius
            - theta
            - phi
            - redshift
            - temperature
            - delay
        products:
          description: The shadow's outline and the profile of a line.
          allOf:
          - $ref: "#/components/schemas/ProductsRequest"
      description: A scene to render. Every field is optional.
      example:
        blackHole:
          spin: 0.95
    RenderResult:
      required:
      - fates
      - kernel
      - pixelSize
      - rays
      - seconds
      - spacetime
      type: object
      properties:
        rays:
          minimum: 0
          type: integer
          description: "The rays that made the pixels. Unit: rays. Range: a whole\
            \ number of at least 0."
          format: int64
          example: 1307616
        fates:
          type: object
          additionalProperties:
            minimum: 0
            type: integer
            format: int64
          description: "How many pixels' central rays ended as horizon, disk, sky,\
            \ singularity, trapped or unresolved. A fisheye has pixels outside as\
            \ well. Unit: pixels. Range: a number of at least 0."
          example:
            horizon: 32636
            disk: 235876
            sky: 653088
        seconds:
          minimum: 0
          type: number
          description: "The time that it took, by the clock. Unit: s. Range: a number\
            \ of at least 0."
          format: double
          example: 0.4
        kernel:
          type: string
          description: Which twin of the tracer ran. Java needs --add-modules=jdk.incubator.vector
            for the faster.
          example: vector
          enum:
          - vector
          - scalar
        spacetime:
          description: The spacetime.
          allOf:
          - $ref: "#/components/schemas/SpacetimeFacts"
        pixelSize:
          description: The size of a pixel at the picture's centre.
          allOf:
          - $ref: "#/components/schemas/RenderResultPixelSize"
        shadow:
          description: With the product shadow.
          allOf:
          - $ref: "#/components/schemas/ShadowResult"
        lineProfile:
          description: With the product lineProfile.
          allOf:
          - $ref: "#/components/schemas/LineProfileResult"
      description: What a render came to.
    RenderResultPixelSize:
      required:
      - length
      type: object
      properties:
        degrees:
          minimum: 0
          type: number
          description: "As an angle at the camera. Bardeen's screen has none. Unit:\
            \ degrees. Range: a number of at least 0."
          format: double
          example: 0.037
        length:
          minimum: 0
          type: number
          description: "That angle times the camera's distance, or the step in α on\
            \ Bardeen's screen. Unit: M, or m with si. Range: a number of at least\
            \ 0."
          format: double
          example: 0.039
    ShadowResult:
      required:
      - deviation
      - diameter
      - height
      - offset
      - width
      type: object
      properties:
        diameter:
          description: Twice the mean distance of the outline from the centre.
          allOf:
          - $ref: "#/components/schemas/ShadowResultShadowSize"
        width:
          description: Across the spin axis.
          allOf:
          - $ref: "#/components/schemas/ShadowResultShadowSize"
        height:
          description: Along the spin axis.
          allOf:
          - $ref: "#/components/schemas/ShadowResultShadowSize"
        offset:
          description: How far the centre lies to the right of the hole.
          allOf:
          - $ref: "#/components/schemas/ShadowResultShadowSize"
        deviation:
          minimum: 0
          type: number
          description: "The departure from a circle: the root mean square by which\
            \ the outline's distance from the centre differs from its mean, as a share\
            \ of that mean. Unit: dimensionless. Range: a number of at least 0."
          format: double
          example: 0.021
      description: "The shadow on the camera's sky, whatever its projection and aim.\
        \ Its centre lies midway between its left and right edges."
    ShadowResultShadowSize:
      required:
      - length
      type: object
      properties:
        degrees:
          minimum: -180
          type: number
          description: "As an angle at the camera. Bardeen's screen has none. Unit:\
            \ degrees. Range: a number of at least -180."
          format: double
          example: 9.7
        length:
          type: number
          description: "That angle times the camera's distance, or the length on Bardeen's\
            \ screen. Unit: M, or m with si. Range: any finite number."
          format: double
          example: 10.2
    SkyControllerUploadedSky:
      required:
      - expiresAt
      - height
      - id
      - width
      type: object
      properties:
        id:
          type: string
          description: What a render gives as sky.id.
          example: 0b9d6c1e-5f0a-4c57-9a43-7d2f8e61b3a5
        width:
          type: integer
          description: "Once the picture is upright. Unit: pixels."
          format: int32
          example: 4032
        height:
          type: integer
          description: "Once the picture is upright. Unit: pixels."
          format: int32
          example: 3024
        expiresAt:
          type: string
          description: When it is removed. Each render that uses it moves this on.
          format: date-time
          example: 2030-01-31T12:00:00Z
      description: An uploaded picture.
    SkyRequest:
      type: object
      properties:
        source:
          type: string
          description: "Default stars, or upload with an id or an attached picture.\
            \ A grid has four coloured quadrants, and lines every 10°."
          example: grid
          enum:
          - stars
          - grid
          - black
          - upload
        id:
          type: string
          description: A picture that was sent to POST /v1/skies.
          example: 0b9d6c1e-5f0a-4c57-9a43-7d2f8e61b3a5
        mapping:
          type: string
          description: "How an uploaded picture lies on the sky: over the whole sphere;\
            \ over the half behind the hole; or so that it fills the frame when lensing\
            \ is off. Default: panorama for a picture that is twice as wide as high,\
            \ else backdrop."
          example: panorama
          enum:
          - panorama
          - hemisphere
          - backdrop
        radius:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The radius of the sky sphere, beyond the camera. Default:\
            \ infinity, or halfway from the camera to the cosmological horizon. Unit:\
            \ M, or m with si. Range: a number above 0."
          format: double
          example: 100
        rotation:
          type: number
          description: "Turns the sky about the spin axis, towards +φ. Default 0.\
            \ Unit: degrees. Range: any finite number."
          format: double
          example: 90
      description: What lies behind the hole.
    SpacetimeFacts:
      required:
      - kind
      type: object
      properties:
        kind:
          type: string
          description: What lies at the centre.
          example: black-hole
          enum:
          - black-hole
          - extremal
          - naked-singularity
        innerHorizon:
          minimum: 0
          type: number
          description: "The Cauchy horizon. Unit: M, or m with si. Range: a number\
            \ of at least 0."
          format: double
          example: 0.4
        eventHorizon:
          minimum: 0
          type: number
          description: "The event horizon. Unit: M, or m with si. Range: a number\
            \ of at least 0."
          format: double
          example: 1.6
        cosmologicalHorizon:
          minimum: 0
          type: number
          description: "The horizon that a positive Λ makes. Unit: M, or m with si.\
            \ Range: a number of at least 0."
          format: double
          example: 98.99
        isco:
          minimum: 0
          type: number
          description: "The innermost stable circular orbit in the disk's direction.\
            \ Unit: M, or m with si. Range: a number of at least 0."
          format: double
          example: 2.9066
        osco:
          minimum: 0
          type: number
          description: "The outermost stable circular orbit. Unit: M, or m with si.\
            \ Range: a number of at least 0."
          format: double
          example: 13.07
        photonOrbits:
          description: The circular light rays in the equator.
          allOf:
          - $ref: "#/components/schemas/SpacetimeFactsPhotonOrbits"
        diskRange:
          description: Where a disk may lie.
          allOf:
          - $ref: "#/components/schemas/SpacetimeFactsDiskRange"
      description: The horizons and special orbits of a spacetime. What it does not
        have is left out.
    SpacetimeFactsDiskRange:
      required:
      - min
      type: object
      properties:
        min:
          minimum: 0
          type: number
          description: "A disk begins above this. Unit: M, or m with si. Range: a\
            \ number of at least 0."
          format: double
          example: 1.8111
        max:
          minimum: 0
          type: number
          description: "A disk ends below this, if there is an end. Unit: M, or m\
            \ with si. Range: a number of at least 0."
          format: double
          example: 21.5
    SpacetimeFactsPhotonOrbits:
      type: object
      properties:
        prograde:
          minimum: 0
          type: number
          description: "The one that turns with the hole. Unit: M, or m with si. Range:\
            \ a number of at least 0."
          format: double
          example: 1.8111
        retrograde:
          minimum: 0
          type: number
          description: "The one that turns against it. Unit: M, or m with si. Range:\
            \ a number of at least 0."
          format: double
          example: 3.8188
    TemperatureRequest:
      type: object
      properties:
        model:
          type: string
          description: "Default page-thorne, the relativistic disk, or shakura-sunyaev\
            \ where that has no solution. custom is a power law from inner to outer."
          example: page-thorne
          enum:
          - page-thorne
          - shakura-sunyaev
          - custom
        peak:
          maximum: 1000000000000
          minimum: 1
          type: number
          description: "The temperature of the hottest ring, as emitted. Default 3500,\
            \ which glows like a fire. Unit: K. Range: a number from 1 to 1e12."
          format: double
          example: 6500
        accretionRate:
          maximum: 10000000000000000000000000000000000000000
          minimum: 0.000000000000000000000000000001
          type: number
          description: "In place of peak: what falls into the hole, which with blackHole.mass\
            \ sets the temperature. Unit: kg/s. Range: a number from 1e-30 to 1e40."
          format: double
          example: 90
        inner:
          maximum: 1000000000000
          minimum: 1
          type: number
          description: "For custom: the temperature of the inner rim. Default 3500.\
            \ Unit: K. Range: a number from 1 to 1e12."
          format: double
          example: 9000
        outer:
          maximum: 1000000000000
          minimum: 1
          type: number
          description: "For custom: the temperature of the outer rim. Default: half\
            \ of inner. Unit: K. Range: a number from 1 to 1e12."
          format: double
          example: 2000
      description: The disk's temperature by radius.
    Warning:
      required:
      - code
      - detail
      - pointer
      type: object
      properties:
        code:
          type: string
          description: "The kind of warning, for programs."
          example: no-effect
        pointer:
          type: string
          description: "The field that it is about, as a JSON pointer."
          example: /disk/outerRadius
        detail:
          type: string
          description: "The warning, for people."
          example: "outerRadius has no effect, because the disk is not enabled"
      description: "Something that the caller should know, but that does not stop\
        \ the job."
    JobBase:
      required:
      - createdAt
      - expiresAt
      - files
      - id
      - kind
      - progress
      - request
      - status
      - warnings
      type: object
      properties:
        id:
          type: string
          description: The job's id.
          example: 0b5c8a1e-7a4f-4c59-9d0e-3f6a2b1c8d47
        kind:
          type: string
          description: What the job makes.
          example: render
        status:
          type: string
          description: Where the job is in its life. The last three are final.
          example: succeeded
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        progress:
          maximum: 1
          minimum: 0
          type: number
          description: "The part that is done. Unit: dimensionless. Range: a number\
            \ from 0 to 1."
          format: double
          example: 1.0
        createdAt:
          type: string
          description: When it was submitted.
          format: date-time
          example: 2026-04-10T13:00:00.000Z
        startedAt:
          type: string
          description: When it began to run.
          format: date-time
          example: 2026-04-10T13:00:00.010Z
        finishedAt:
          type: string
          description: When it ended.
          format: date-time
          example: 2026-04-10T13:00:01.250Z
        expiresAt:
          type: string
          description: When it and its files are removed. The time counts again from
            its end.
          format: date-time
          example: 2026-05-10T13:00:01.250Z
        request:
          type: object
          description: "The request, with its defaults filled in. Submitting it again\
            \ gives the same files."
          example: {}
        warnings:
          type: array
          description: What the caller should know.
          items:
            $ref: "#/components/schemas/Warning"
        result:
          type: object
          description: "What the job found, once it has succeeded."
          example: {}
        files:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/JobFile"
          description: Its files by name. There are none until it has succeeded.
        error:
          description: Why it failed.
          allOf:
          - $ref: "#/components/schemas/Problem"
      description: What jobs of every kind have.
    OrbitJob:
      description: A job of the kind `orbit`.
      allOf:
      - $ref: "#/components/schemas/JobBase"
      - required:
        - kind
        type: object
        properties:
          kind:
            type: string
            enum:
            - orbit
          request:
            $ref: "#/components/schemas/OrbitRequest"
          result:
            $ref: "#/components/schemas/OrbitResult"
    RenderJob:
      description: A job of the kind `render`.
      allOf:
      - $ref: "#/components/schemas/JobBase"
      - required:
        - kind
        type: object
        properties:
          kind:
            type: string
            enum:
            - render
          request:
            $ref: "#/components/schemas/RenderRequest"
          result:
            $ref: "#/components/schemas/RenderResult"
  securitySchemes:
    key:
      type: http
      description: "A key, or a JWT of the service's issuer. A service without either\
        \ needs none."
      scheme: bearer
    link:
      type: apiKey
      description: "The query of a signed link, which reads one job, its events and\
        \ its files."
      name: link
      in: query

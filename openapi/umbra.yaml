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
tags:
- name: Jobs
  description: "Follow, stop and remove jobs, and get their files."
- name: Renders
  description: "Pictures of a black hole, and the numbers behind each pixel."
- name: Spacetime
  description: "Horizons and special orbits, at once."
paths:
  /v1/jobs:
    get:
      tags:
      - Jobs
      summary: "List jobs, newest first"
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
            \ 404 for what does not exist, 413, 429 and 507 at a limit."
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
    CameraRequest:
      type: object
      properties:
        projection:
          type: string
          description: How directions map to the picture. Default perspective.
          example: perspective
          enum:
          - perspective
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
          maximum: 180
          exclusiveMaximum: true
          minimum: 0.0000000001
          type: number
          description: "The field of view across the picture's width. By default it\
            \ frames the disk. Unit: degrees. Range: a number of at least 1e-10 and\
            \ below 180."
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
        bloom:
          maximum: 100
          minimum: 0
          type: number
          description: "The strength of the disk's glow, 0 for none. Default 1. Unit:\
            \ dimensionless. Range: a number from 0 to 100."
          format: double
          example: 1
      description: The picture's size and finish.
    Job:
      description: A job of any kind.
      discriminator:
        propertyName: kind
        mapping:
          render: "#/components/schemas/RenderJob"
      oneOf:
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
        sky:
          description: The background.
          allOf:
          - $ref: "#/components/schemas/SkyRequest"
        image:
          description: The picture's size and finish.
          allOf:
          - $ref: "#/components/schemas/ImageRequest"
        method:
          type: string
          description: "How rays are traced. Default auto, the fastest."
          example: auto
          enum:
          - auto
        accuracy:
          type: string
          description: "Away from the shadow's edge, standard gives the disk's radius,\
            \ redshift and delay to 1e-5 relative and angles to 1e-5 rad, and high\
            \ gives 1e-8. Default standard."
          example: high
          enum:
          - standard
          - high
        formats:
          maxItems: 16
          minItems: 1
          type: array
          description: "The files to make: image.png, image.jpg and layers.npz. Default\
            \ png."
          example:
          - png
          - npz
          items:
            type: string
            enum:
            - png
            - jpeg
            - npz
        layers:
          maxItems: 16
          minItems: 1
          type: array
          description: "The arrays that layers.npz holds, each taken at the pixels'\
            \ centres. Default: all but delay."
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
            \ singularity, trapped or unresolved. Unit: pixels. Range: a number of\
            \ at least 0."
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
      description: What a render came to.
    RenderResultPixelSize:
      required:
      - degrees
      - length
      type: object
      properties:
        degrees:
          minimum: 0
          type: number
          description: "As an angle at the camera. Unit: degrees. Range: a number\
            \ of at least 0."
          format: double
          example: 0.037
        length:
          minimum: 0
          type: number
          description: "That angle times the camera's distance. Unit: M, or m with\
            \ si. Range: a number of at least 0."
          format: double
          example: 0.039
    SkyRequest:
      type: object
      properties:
        source:
          type: string
          description: "Default stars. A grid has four coloured quadrants, and lines\
            \ every 10°."
          example: grid
          enum:
          - stars
          - grid
          - black
        radius:
          minimum: 0
          exclusiveMinimum: true
          type: number
          description: "The radius of the sky sphere, beyond the camera. Default:\
            \ infinity, or halfway from the camera to the cosmological horizon. Unit:\
            \ M, or m with si. Range: a number above 0."
          format: double
          example: 100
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
            \ where that has no solution."
          example: page-thorne
          enum:
          - page-thorne
          - shakura-sunyaev
        peak:
          maximum: 1000000000000
          minimum: 1
          type: number
          description: "The temperature of the hottest ring, as emitted. Default 3500,\
            \ which glows like a fire. Unit: K. Range: a number from 1 to 1e12."
          format: double
          example: 6500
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

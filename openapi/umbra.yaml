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
    Job:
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

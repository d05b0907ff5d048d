# The API, workers, PostgreSQL and S3 on one machine: docker compose up --build --scale worker=4
# Put the variables below, and any setting of Umbra's, in a file named .env. See docs/deployment.md.
# To give out keys, add a line for each caller: echo "UMBRA_AUTH_KEYS_ALICE=$(openssl rand -hex 24)" >> .env
name: umbra

x-environment: &environment
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/umbra
  SPRING_DATASOURCE_USERNAME: umbra
  SPRING_DATASOURCE_PASSWORD: &database-password ${DATABASE_PASSWORD:-umbra}
  UMBRA_STORAGE_S3_BUCKET: umbra
  UMBRA_STORAGE_S3_ENDPOINT: http://s3:8333
  UMBRA_STORAGE_S3_REGION: us-east-1
  UMBRA_STORAGE_S3_ACCESS_KEY: umbra
  UMBRA_STORAGE_S3_SECRET_KEY: &s3-secret-key ${S3_SECRET_KEY:-umbra-secret}

x-umbra: &umbra
  build: .
  env_file:
    - {path: .env, required: false}
  depends_on:
    postgres: {condition: service_healthy}
    s3: {condition: service_started}
  restart: unless-stopped
  # A worker hands back its work within 25 s.
  stop_grace_period: 40s
  # Without a limit, each container would size its heap by the whole machine.
  mem_limit: ${MEMORY_LIMIT:-2g}
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:${MANAGEMENT_SERVER_PORT:-8080}/actuator/health/readiness"]
    interval: 10s
    timeout: 8s
    start_period: 2m

services:
  api:
    <<: *umbra
    environment:
      <<: *environment
      UMBRA_ROLE: api
    ports: ["${PUBLISH:-127.0.0.1:8080}:8080"]

  worker:
    <<: *umbra
    environment:
      <<: *environment
      UMBRA_ROLE: worker
    deploy:
      replicas: ${WORKERS:-2}

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: umbra
      POSTGRES_PASSWORD: *database-password
    volumes: ["postgres:/var/lib/postgresql/data"]
    restart: unless-stopped
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket too.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=umbra]
      interval: 5s
      start_period: 1m

  s3:
    image: chrislusf/seaweedfs:4.18
    # Only the S3 gateway listens beyond the container. Its port 8333 asks for the key, but -s3.ip.bind also opens its
    # gRPC port 18333, which asks for none. So never publish that port, and let no other container join this network.
    command:
      - server
      - -dir=/data
      - -ip=127.0.0.1
      - -ip.bind=127.0.0.1
      - -master.telemetry=false
      - -master.volumePreallocate=false
      - -master.volumeSizeLimitMB=256
      - -volume.max=0
      - -s3
      - -s3.ip.bind=0.0.0.0
      - -s3.port.iceberg=0
    environment:
      AWS_ACCESS_KEY_ID: umbra
      AWS_SECRET_ACCESS_KEY: *s3-secret-key
    volumes: ["s3:/data"]
    restart: unless-stopped
    stop_grace_period: 30s

volumes:
  postgres:
  s3:

# The least that gives API and worker pods.
database:
  url: jdbc:postgresql://postgres:5432/umbra
  password: "a password: with $igns"
storage:
  s3:
    bucket: umbra
    endpoint: http://s3:8333
    accessKey: an-access-key
    secretKey: a-secret-key

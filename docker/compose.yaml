# The server on a three-member MongoDB replica set. docs/mongodb.md says how to make the three secrets in .env.
name: gridledger

x-member: &member
  image: mongo:8.3.7
  user: mongodb
  restart: unless-stopped
  # A member hands over and drains its connections for up to 15 s before it stops.
  stop_grace_period: 60s
  networks: [database]
  environment:
    REPLICA_KEY: ${REPLICA_KEY:?set it in docker/.env}
  # mongod takes its members' shared key only from a file that nobody else can read.
  entrypoint:
    - bash
    - -c
    - |
      set -eu
      (umask 077 && printf %s "$$REPLICA_KEY" >/tmp/replica.key)
      exec mongod --replSet rs0 --keyFile /tmp/replica.key --bind_ip_all
  healthcheck:
    test: [CMD, mongosh, --quiet, --eval, "db.adminCommand({ping: 1})"]
    interval: 15s
    timeout: 10s
    start_period: 60s

services:
  mongo1:
    <<: *member
    volumes: ["mongo1:/data/db"]
  mongo2:
    <<: *member
    volumes: ["mongo2:/data/db"]
  mongo3:
    <<: *member
    volumes: ["mongo3:/data/db"]

  initiate:
    image: mongo:8.3.7
    user: mongodb
    # MongoDB lets the first user be made only from the server's own loopback address.
    network_mode: service:mongo1
    environment:
      MEMBERS: mongo1:27017,mongo2:27017,mongo3:27017
      ROOT_PASSWORD: ${ROOT_PASSWORD:?set it in docker/.env}
      LEDGER_PASSWORD: ${LEDGER_PASSWORD:?set it in docker/.env}
    volumes: ["./initiate.js:/initiate.js:ro"]
    entrypoint: [mongosh, --quiet, --file, /initiate.js]
    depends_on:
      mongo1: {condition: service_healthy}
      mongo2: {condition: service_healthy}
      mongo3: {condition: service_healthy}

  gridledger:
    build: {context: .., dockerfile: docker/Dockerfile}
    restart: unless-stopped
    networks: [default, database]
    # The server gives requests in progress 25 s to finish, and Compose's default is 10.
    stop_grace_period: 30s
    ports: ["127.0.0.1:8080:8080"]
    environment:
      GRIDLEDGER_LEDGER: mongodb://gridledger:${LEDGER_PASSWORD:?}@mongo1,mongo2,mongo3/gridledger?replicaSet=rs0
    volumes: ["keys:/keys"]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    depends_on:
      initiate: {condition: service_completed_successfully}

networks:
  database: {internal: true}

volumes:
  mongo1:
  mongo2:
  mongo3:
  keys:

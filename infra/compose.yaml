# The whole platform on one server, with real stores. Run it from an unpacked release: docs/deployment.md.
name: groundwork

x-environment: &environment
  GROUNDWORK_ISSUER: &issuer ${GROUNDWORK_URL:-http://groundwork.localhost:8080}/auth/realms/groundwork
  GROUNDWORK_CLIENT_SECRET: ${GROUNDWORK_CLIENT_SECRET:?}
  GROUNDWORK_KAFKA: kafka:9092
  GROUNDWORK_MONGODB_URI: mongodb://groundwork:${GROUNDWORK_MONGODB_PASSWORD:?}@mongodb
  GROUNDWORK_TIME_ZONE: ${GROUNDWORK_TIME_ZONE:-Asia/Shanghai}
  GROUNDWORK_SURVEY_URL: http://survey:8080
  GROUNDWORK_CALCULATION_URL: http://calculation:8080
  GROUNDWORK_WORKFLOW_URL: http://workflow:8080
  GROUNDWORK_MONITORING_URL: http://monitoring:8080

x-program: &program
  image: groundwork
  pull_policy: never
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec,size=512m"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 2g
  healthcheck:
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\r\n\r\n' >&3 && grep -q '^HTTP/1.. 200' <&3
    interval: 10s
    timeout: 5s
    start_period: 10m

x-service: &service
  <<: *program
  environment: *environment
  networks: [default, stores]
  depends_on: &stores
    kafka: {condition: service_healthy}
    mongodb: {condition: service_healthy}

x-postgresql: &postgresql
  image: postgres:15
  restart: unless-stopped
  networks: [stores]
  healthcheck:
    test: [CMD, pg_isready, -h, 127.0.0.1, -U, groundwork]
    interval: 5s
    start_period: 2m

services:
  gateway:
    <<: *program
    command: [-jar, lib/services/groundwork-gateway-exec.jar]
    mem_limit: 1g
    ports: ["127.0.0.1:8080:8080"]
    networks:
      # A browser takes this name for its own machine, and the services take it for the gateway: one issuer serves both.
      default: {aliases: [groundwork.localhost]}
    environment:
      GROUNDWORK_ISSUER: *issuer
      GROUNDWORK_KEYCLOAK_URL: http://keycloak:8080
      GROUNDWORK_SURVEY_URL: http://survey:8080
      GROUNDWORK_CALCULATION_URL: http://calculation:8080
      GROUNDWORK_WORKFLOW_URL: http://workflow:8080
      GROUNDWORK_DOCUMENT_URL: http://document:8080
      GROUNDWORK_MONITORING_URL: http://monitoring:8080

  survey:
    <<: *service
    command: [-jar, lib/services/groundwork-survey-exec.jar]

  calculation:
    <<: *service
    mem_limit: 3g
    command: ["@infra/compiler.options", -jar, lib/services/groundwork-calculation-exec.jar]

  workflow:
    <<: *service
    command: [-jar, lib/services/groundwork-workflow-exec.jar]
    environment:
      <<: *environment
      GROUNDWORK_JDBC_URL: jdbc:postgresql://workflow-database/groundwork
      GROUNDWORK_JDBC_USER: groundwork
      GROUNDWORK_JDBC_PASSWORD: ${GROUNDWORK_JDBC_PASSWORD:?}
    depends_on:
      <<: *stores
      workflow-database: {condition: service_healthy}

  document:
    <<: *service
    command: [-jar, lib/services/groundwork-document-exec.jar]

  monitoring:
    <<: *service
    command: [-jar, lib/services/groundwork-monitoring-exec.jar]

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: [start, --import-realm]
    mem_limit: 2g
    networks: [default, stores]
    volumes: ["./keycloak/groundwork-realm.json:/opt/keycloak/data/import/groundwork-realm.json:ro"]
    depends_on:
      keycloak-database: {condition: service_healthy}
    environment:
      KC_HOSTNAME: ${GROUNDWORK_URL:-http://groundwork.localhost:8080}/auth
      KC_HTTP_ENABLED: "true"
      KC_HTTP_RELATIVE_PATH: /auth
      KC_CACHE: local
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://keycloak-database/groundwork
      KC_DB_USERNAME: groundwork
      KC_DB_PASSWORD: ${GROUNDWORK_KEYCLOAK_DATABASE_PASSWORD:?}
      KC_BOOTSTRAP_ADMIN_USERNAME: keycloak-admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${GROUNDWORK_KEYCLOAK_ADMIN_PASSWORD:?}
      # The realm names these, and Keycloak fills them in as it imports it.
      GROUNDWORK_CLIENT_SECRET: ${GROUNDWORK_CLIENT_SECRET:?}
      GROUNDWORK_PASSWORD_DESIGNER: ${GROUNDWORK_PASSWORD_DESIGNER:?}
      GROUNDWORK_PASSWORD_CHECKER: ${GROUNDWORK_PASSWORD_CHECKER:?}
      GROUNDWORK_PASSWORD_REVIEWER: ${GROUNDWORK_PASSWORD_REVIEWER:?}
      GROUNDWORK_PASSWORD_APPROVER: ${GROUNDWORK_PASSWORD_APPROVER:?}
      GROUNDWORK_PASSWORD_DOCUMENT_CONTROLLER: ${GROUNDWORK_PASSWORD_DOCUMENT_CONTROLLER:?}
      GROUNDWORK_PASSWORD_MONITOR: ${GROUNDWORK_PASSWORD_MONITOR:?}
      GROUNDWORK_PASSWORD_ADMINISTRATOR: ${GROUNDWORK_PASSWORD_ADMINISTRATOR:?}

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    networks: [stores]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      # With no replica to fall back on, a message is on the disk before it is acknowledged.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_LOG_RETENTION_MS: "-1"
      KAFKA_OFFSETS_RETENTION_MINUTES: "5256000"
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 2m

  mongodb:
    image: mongo:7.0
    restart: unless-stopped
    networks: [stores]
    volumes: ["mongodb:/data/db"]
    environment:
      MONGO_INITDB_ROOT_USERNAME: groundwork
      MONGO_INITDB_ROOT_PASSWORD: ${GROUNDWORK_MONGODB_PASSWORD:?}
    healthcheck:
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, "db.adminCommand('ping')"]
      interval: 10s
      start_period: 2m

  workflow-database:
    <<: *postgresql
    volumes: ["workflow-database:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: groundwork
      POSTGRES_PASSWORD: ${GROUNDWORK_JDBC_PASSWORD:?}

  keycloak-database:
    <<: *postgresql
    volumes: ["keycloak-database:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: groundwork
      POSTGRES_PASSWORD: ${GROUNDWORK_KEYCLOAK_DATABASE_PASSWORD:?}

networks:
  default: {}
  stores: {internal: true}

volumes:
  kafka: {}
  mongodb: {}
  workflow-database: {}
  keycloak-database: {}

# Run mvn package first. docs/deployment.md lists the variables, which belong in an untracked .env file.

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  KRILL_DATABASE_URL: postgresql://postgres:5432/krill
  QUARKUS_DATASOURCE_USERNAME: krill
  QUARKUS_DATASOURCE_PASSWORD: ${KRILL_DATABASE_PASSWORD:?choose a password}

x-access: &access
  KRILL_OPEN: ${KRILL_OPEN:-false}
  KRILL_ALLOWED_HOSTS: ${KRILL_ALLOWED_HOSTS:-localhost,127.0.0.1},ingest,dashboard
  QUARKUS_OIDC_AUTH_SERVER_URL: ${KRILL_OIDC_URL:-}
  QUARKUS_OIDC_CLIENT_ID: ${KRILL_OIDC_CLIENT_ID:-krillstream}
  QUARKUS_OIDC_TOKEN_AUDIENCE: ${KRILL_OIDC_AUDIENCE:-${KRILL_OIDC_CLIENT_ID:-krillstream}}
  QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH: ${KRILL_OIDC_ROLES_CLAIM:-roles,resource_access/krillstream/roles}

x-service: &service
  restart: unless-stopped
  read_only: true
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 900m
  environment: *environment
  depends_on:
    kafka: { condition: service_healthy }
    postgres: { condition: service_healthy }

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: /opt/kafka/bin/kafka-broker-api-versions.sh --bootstrap-server kafka:9092
      interval: 20s
      timeout: 20s
      retries: 10

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: krill
      POSTGRES_PASSWORD: ${KRILL_DATABASE_PASSWORD:?choose a password}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: pg_isready -h postgres -U krill
      interval: 5s
      retries: 30

  ingest:
    <<: *service
    image: krillstream/ingest:0.2.0
    build: { context: ingest-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }
    environment:
      <<: [*environment, *access]

  growth:
    <<: *service
    image: krillstream/growth:0.2.0
    build: { context: growth-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }

  recruitment:
    <<: *service
    image: krillstream/recruitment:0.2.0
    build: { context: recruitment-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }

  biomass:
    <<: *service
    image: krillstream/biomass:0.2.0
    build: { context: biomass-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }

  yield:
    <<: *service
    image: krillstream/yield:0.2.0
    build: { context: yield-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }

  dashboard:
    <<: *service
    image: krillstream/dashboard:0.2.0
    build: { context: dashboard-service/app/target/quarkus-app, dockerfile: ../../../../deploy/Dockerfile }
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *access
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      KRILL_INGEST_URL: http://ingest:8080
      QUARKUS_OIDC_CREDENTIALS_SECRET: ${KRILL_OIDC_SECRET:-}
      QUARKUS_OIDC_AUTHENTICATION_SCOPES: ${KRILL_OIDC_SCOPES:-}
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: ${KRILL_BEHIND_PROXY:-false}
      QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED: ${KRILL_BEHIND_PROXY:-false}

  admin:
    <<: *service
    profiles: [admin]
    restart: "no"
    image: eclipse-temurin:17-jre
    user: "10001:10001"
    volumes: [/tmp, "./cli/target:/opt/cli:ro"]
    entrypoint: [java, -cp, "/opt/cli/krill.jar:/opt/cli/lib/*", io.krillstream.cli.Krill, admin]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes: ["./deploy/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${KRILL_GRAFANA_PASSWORD:?choose a password}
    volumes:
      - ./deploy/grafana/datasource.yml:/etc/grafana/provisioning/datasources/krillstream.yml:ro
      - ./deploy/grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/krillstream.yml:ro
      - ./deploy/grafana/krillstream.json:/etc/grafana/dashboards/krillstream.json:ro

volumes:
  kafka:
  postgres:
  prometheus:

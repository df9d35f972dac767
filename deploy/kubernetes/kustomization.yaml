namespace: krillstream
resources: [ingest, growth, recruitment, biomass, dashboard, network.yaml]
configMapGenerator:
  - name: krillstream
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KRILL_DATABASE_URL=postgresql://postgres.example.org:5432/krill
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.example.org
      - KRILL_INGEST_URL=http://ingest-service:8080
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED=true

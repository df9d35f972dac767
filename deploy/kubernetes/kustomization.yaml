namespace: krillstream
resources: [namespace.yaml, ingest, growth, recruitment, biomass, yield, dashboard, network.yaml]
configMapGenerator:
  - name: krillstream
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/krillstream/ca.pem
      - KRILL_DATABASE_URL=postgresql://postgres.example.org:5432/krill?sslmode=verify-full&sslrootcert=/etc/krillstream/ca.pem
      - QUARKUS_OIDC_AUTH_SERVER_URL=https://login.example.org/realms/krillstream
      - KRILL_INGEST_URL=http://ingest-service:8080
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED=true

global:
  scrape_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: krillstream
    metrics_path: /q/metrics
    static_configs:
      - targets: ["ingest:8080", "growth:8080", "recruitment:8080", "biomass:8080", "yield:8080", "dashboard:8080"]
